import { type BarrierGraph, buildKdTree, type Certificate, gapBetween, type KdTree, mobilesFor } from '@cordon/core';

const EDGE = -1;

/** A least-cost set of barriers, grown one at a time by shortest augmenting paths. Sensors go by k-d tree slot. */
export class BarrierFlow {
  readonly #graph: BarrierGraph;
  readonly #tree: KdTree;
  readonly #radius: Float64Array;
  readonly #widest: Float64Array;
  /** The sensor before this one in its barrier: itself when unused. */
  readonly #previous: Int32Array;
  readonly #enter: Int32Array;
  readonly #leave: Int32Array;
  /** By slot, then by node the greatest: the potential of an entry not yet reached, less the price. */
  readonly #lead: Float64Array;
  readonly #greatestLead: Float64Array;
  readonly #reachedFrom: Int32Array;
  readonly #reachedThrough: Int32Array;
  readonly #due = new Map<number, number[]>();
  #price = 0;
  #count = 0;
  #directCount = 0;

  constructor(graph: BarrierGraph) {
    const tree = buildKdTree(graph.x, graph.y);
    this.#graph = graph;
    this.#tree = tree;
    this.#radius = Float64Array.from(tree.index, (sensor) => graph.radius[sensor]);
    this.#widest = new Float64Array(2 * tree.firstLeaf);
    this.#greatestLead = new Float64Array(2 * tree.firstLeaf);
    this.#previous = tree.index.map((_, slot) => slot);
    this.#enter = new Int32Array(graph.size);
    this.#leave = new Int32Array(graph.size);
    this.#lead = new Float64Array(graph.size);
    this.#reachedFrom = new Int32Array(graph.size);
    this.#reachedThrough = new Int32Array(graph.size);
    this.#gather(this.#radius, this.#widest);
  }

  hasRoom(): boolean {
    return this.#graph.allowDirect || this.#count < this.#graph.size;
  }

  /** Returns the new barrier's price. */
  addBarrier(): number {
    this.#count++;
    if (this.#directCount > 0) {
      this.#directCount++;
      return this.#price;
    }
    const { size, allowDirect, directWeight, rightWeight } = this.#graph;
    const before = this.#price;
    for (let slot = 0; slot < size; slot++) this.#lead[slot] = this.#enter[slot] - before;
    this.#gather(this.#lead, this.#greatestLead);
    this.#reachedThrough.fill(EDGE);
    this.#due.clear();
    this.#due.set(before, [EDGE]);
    let best = allowDirect ? directWeight : Infinity;
    let last = EDGE;
    for (; this.#price < best; this.#price++) {
      for (const exit of this.#due.get(this.#price) ?? []) {
        const offer = exit === EDGE ? Infinity : this.#leave[exit] + rightWeight(this.#tree.index[exit]);
        if (offer < best) [best, last] = [offer, exit];
        if (best === this.#price) break;
        this.#schedule(exit, this.#search(exit, 1));
      }
      this.#due.delete(this.#price);
      if (best === this.#price) break;
    }
    for (let slot = 0; slot < size; slot++) {
      if (this.#lead[slot] > -Infinity) this.#enter[slot] += best - before;
      if (this.#reachedThrough[slot] === EDGE) this.#leave[slot] += best - before;
    }
    if (last === EDGE) this.#directCount++;
    for (let exit = last; exit !== EDGE;) {
      const entry = this.#reachedThrough[exit];
      exit = this.#previous[entry] = this.#reachedFrom[entry];
    }
    return best;
  }

  barriers(): number[][] {
    const next = new Int32Array(this.#graph.size).fill(EDGE);
    const firsts: number[] = [];
    for (const [slot, previous] of this.#previous.entries()) {
      if (previous === EDGE) firsts.push(slot);
      else next[previous] = slot;
    }
    return Array.from({ length: this.#count }, (_, barrier) => {
      const chain: number[] = [];
      for (let slot = firsts[barrier] ?? EDGE; slot !== EDGE; slot = next[slot]) chain.push(this.#tree.index[slot]);
      return chain;
    });
  }

  certificate(): Certificate {
    const enter = new Int32Array(this.#graph.size);
    const leave = new Int32Array(this.#graph.size);
    for (const [slot, sensor] of this.#tree.index.entries()) {
      enter[sensor] = this.#enter[slot];
      leave[sensor] = this.#leave[slot];
    }
    return { barrierCost: this.#price, enter, leave };
  }

  #schedule(exit: number, price: number): void {
    if (price === Infinity) return;
    const bucket = this.#due.get(price);
    if (bucket) bucket.push(exit);
    else this.#due.set(price, [exit]);
  }

  /** Reaches the node's entries that the exit affords at this price; returns the least price that the rest may ask. */
  #search(exit: number, node: number): number {
    const { box, firstLeaf, start, end, x, y } = this.#tree;
    const dx = exit === EDGE ? box[4 * node] : Math.max(box[4 * node] - x[exit], x[exit] - box[4 * node + 2], 0);
    const dy = exit === EDGE ? 0 : Math.max(box[4 * node + 1] - y[exit], y[exit] - box[4 * node + 3], 0);
    if (this.#greatestLead[node] === -Infinity) return Infinity;
    const bound = this.#costFrom(exit, dx, dy, this.#widest[node]) - this.#greatestLead[node];
    if (bound > this.#price) return bound;
    let least = Infinity;
    let lead = -Infinity;
    if (node < firstLeaf) {
      least = Math.min(this.#search(exit, 2 * node), this.#search(exit, 2 * node + 1));
      lead = Math.max(this.#greatestLead[2 * node], this.#greatestLead[2 * node + 1]);
    } else {
      for (let entry = start[node]; entry < end[node]; entry++) {
        if (this.#lead[entry] === -Infinity) continue;
        const along = exit === EDGE ? x[entry] : x[entry] - x[exit];
        const across = exit === EDGE ? 0 : y[entry] - y[exit];
        const price = this.#costFrom(exit, along, across, this.#radius[entry]) - this.#lead[entry];
        if (price <= this.#price) this.#reach(entry, exit);
        else least = Math.min(least, price);
        lead = Math.max(lead, this.#lead[entry]);
      }
    }
    this.#greatestLead[node] = lead;
    return least;
  }

  #costFrom(exit: number, dx: number, dy: number, radius: number): number {
    const { mobileRadius } = this.#graph;
    if (exit === EDGE) return mobilesFor(dx - radius, mobileRadius);
    return this.#leave[exit] + mobilesFor(gapBetween(dx, dy, this.#radius[exit], radius), mobileRadius);
  }

  #reach(entry: number, from: number): void {
    const rise = this.#lead[entry] + this.#price - this.#enter[entry];
    this.#enter[entry] += rise;
    this.#lead[entry] = -Infinity;
    this.#reachedFrom[entry] = from;
    const exit = this.#previous[entry];
    if (exit === EDGE) return;
    this.#leave[exit] += rise;
    this.#reachedThrough[exit] = entry;
    this.#schedule(exit, this.#price);
  }

  #gather(bySlot: Float64Array, greatest: Float64Array): void {
    const { firstLeaf, start, end } = this.#tree;
    for (let node = 2 * firstLeaf - 1; node > 0; node--) {
      greatest[node] =
        node < firstLeaf
          ? Math.max(greatest[2 * node], greatest[2 * node + 1])
          : Math.max(...bySlot.subarray(start[node], end[node]));
    }
  }
}

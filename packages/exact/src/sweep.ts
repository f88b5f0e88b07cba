import { distance } from '@cordon/core';
import { EDGE, type Field, NEVER, separation } from './field.ts';
import type { Frontier } from './frontier.ts';
import { lowestBit, type SensorSet, SUMMARY } from './sensor-set.ts';

const { ROW, MIN_X, MIN_Y, MAX_X, MAX_Y, WORTH, WORTH_AT_RIM, WORTH_ALONG } = SUMMARY;

/**
 * A sweep offers every edge, from a node's exits to any waiting entry, that the current price affords. It walks pairs
 * of nodes, and passes over each pair whose summaries show that all its edges are dearer.
 */
export class Sweep {
  /** After a sweep: no edge that it passed over comes into use below this price, */
  due = NEVER;
  /** and no waiting entry is nearer than this to its exits. */
  clearance = Infinity;
  readonly #field: Field;
  readonly #frontier: Frontier;
  readonly #leave: Int32Array;

  constructor(field: Field, frontier: Frontier, leave: Int32Array) {
    this.#field = field;
    this.#frontier = frontier;
    this.#leave = leave;
  }

  /** Sweeps from the left edge of the belt, and returns the price at which to do so again. */
  fromLeftEdge(node = 1): number {
    const { waiting, price, cost } = this.#frontier;
    const { tree, slack } = this.#field;
    if (!waiting.refresh(node)) return NEVER;
    const least = -Math.min(waiting.summary[ROW * node + WORTH], waiting.summary[ROW * node + WORTH_ALONG] + slack);
    if (least > price) return Math.ceil(least) | 0;
    if (node < tree.firstLeaf) return Math.min(this.fromLeftEdge(2 * node), this.fromLeftEdge(2 * node + 1));
    for (let mask = waiting.members[node]; mask !== 0; mask &= mask - 1) {
      const entry = tree.start[node] + lowestBit(mask);
      const weight = this.#field.leftWeight(entry);
      if (weight < cost[entry]) this.#frontier.offer(entry, EDGE, weight | 0);
    }
    return NEVER;
  }

  /** Works outwards from the exits' own node: most of the tree is then passed over in a few large pieces. */
  from(exits: SensorSet, node: number): void {
    this.due = NEVER;
    this.clearance = Infinity;
    if (!exits.refresh(node)) return;
    const { waiting } = this.#frontier;
    if (waiting.refresh(node)) this.#visit(exits, node, node);
    for (let own = node; own > 1; own >>= 1) {
      if (waiting.refresh(own ^ 1)) this.#visit(exits, node, own ^ 1);
    }
  }

  #visit(exits: SensorSet, exitNode: number, entryNode: number): void {
    const { mobilesPerMetre, slack } = this.#field;
    const from = exits.summary;
    const to = this.#frontier.waiting.summary;
    const a = ROW * exitNode;
    const b = ROW * entryNode;
    const dx = separation(from[a + MIN_X], from[a + MAX_X], to[b + MIN_X], to[b + MAX_X]);
    const dy = separation(from[a + MIN_Y], from[a + MAX_Y], to[b + MIN_Y], to[b + MAX_Y]);
    const apart = distance(dx, dy);
    let least = apart * mobilesPerMetre - from[a + WORTH_AT_RIM] - to[b + WORTH_AT_RIM] - slack;
    if (least < this.due) {
      // An edge is at least as long as the boxes are apart. It also exceeds its own run in x by at least the detour,
      // which is the bound that holds up where potentials climb almost as fast as the weights do.
      const run = to[b + MAX_X] - from[a + MIN_X];
      const detour = distance(run, dy) - run;
      const byDetour = detour * mobilesPerMetre - from[a + WORTH_ALONG] - to[b + WORTH_ALONG] - slack;
      const ifTouching = -from[a + WORTH] - to[b + WORTH];
      least = Math.max(least, byDetour, ifTouching);
    }
    if (least <= this.#frontier.price) {
      this.#split(exits, exitNode, entryNode);
    } else {
      if (least < this.due) this.due = Math.ceil(least) | 0;
      if (apart < this.clearance) this.clearance = apart;
    }
  }

  #split(exits: SensorSet, exitNode: number, entryNode: number): void {
    const { firstLeaf } = this.#field.tree;
    const { waiting } = this.#frontier;
    if (exitNode < firstLeaf && exitNode < entryNode) {
      for (let child = 2 * exitNode; child < 2 * exitNode + 2; child++) {
        if (exits.refresh(child) && waiting.refresh(entryNode)) this.#visit(exits, child, entryNode);
      }
    } else if (entryNode < firstLeaf) {
      for (let child = 2 * entryNode; child < 2 * entryNode + 2; child++) {
        if (waiting.refresh(child)) this.#visit(exits, exitNode, child);
      }
    } else {
      this.#scan(exits, exitNode, entryNode);
    }
  }

  #scan(exits: SensorSet, exitLeaf: number, entryLeaf: number): void {
    const { x, y, span, mobilesPerMetre, slack, tree } = this.#field;
    const { waiting, cost, lead, price } = this.#frontier;
    const from = exits.summary;
    const a = ROW * exitLeaf;
    this.clearance = 0;
    for (let mask = waiting.members[entryLeaf]; mask !== 0; mask &= mask - 1) {
      const entry = tree.start[entryLeaf] + lowestBit(mask);
      const dx = separation(from[a + MIN_X], from[a + MAX_X], x[entry], x[entry]);
      const dy = separation(from[a + MIN_Y], from[a + MAX_Y], y[entry], y[entry]);
      const byDistance = distance(dx, dy) * mobilesPerMetre - from[a + WORTH_AT_RIM] - span[entry] - slack;
      const leastCost = Math.max(-from[a + WORTH], byDistance);
      const least = leastCost - lead[entry];
      if (least >= this.due || leastCost > cost[entry] - 1) continue;
      if (least <= price) this.#offerCheapest(tree.start[exitLeaf], exits.members[exitLeaf], entry);
      else this.due = Math.ceil(least) | 0;
    }
  }

  /** Settles the matter between a leaf's exits and one entry, at whatever price. */
  #offerCheapest(firstExit: number, exits: number, entry: number): void {
    const field = this.#field;
    const { x, y, span, mobilesPerMetre, slack } = field;
    const leave = this.#leave;
    let best = this.#frontier.cost[entry];
    let cheapest = EDGE;
    const atX = x[entry];
    const atY = y[entry];
    const budget = best - 1 + span[entry] + slack;
    // Few exits are near enough to do better. They are picked out first, without a branch or a square root.
    let hopeful = 0;
    for (let mask = exits; mask !== 0; mask &= mask - 1) {
      const exit = firstExit + lowestBit(mask);
      const dx = (x[exit] - atX) * mobilesPerMetre;
      const dy = (y[exit] - atY) * mobilesPerMetre;
      const reach = budget - leave[exit] + span[exit];
      hopeful |= mask & -mask & -(+(dx * dx + dy * dy <= reach * reach) & +(leave[exit] < best));
    }
    for (; hopeful !== 0; hopeful &= hopeful - 1) {
      const exit = firstExit + lowestBit(hopeful);
      const cost = leave[exit] + field.weight(exit, entry);
      if (cost < best) {
        best = cost | 0;
        cheapest = exit;
      }
    }
    if (cheapest !== EDGE) this.#frontier.offer(entry, cheapest, best);
  }
}

import { type Field, NEVER, separation } from './field.ts';

/** How many neighbours a sensor should get, and how many it may. */
const USUAL_DEGREE = 10;
const MOST_DEGREE = 2 * USUAL_DEGREE;
const MOST_LEAVES = 24;

/**
 * A few edges out of each sensor, to its neighbours, with their weights worked out once. Most cheapest paths run along
 * them. They only save time: whatever they miss, the sweeps find.
 */
export class NearEdges {
  /** The edges out of sensor i are first[i] ≤ edge < first[i + 1]. */
  readonly first: Int32Array;
  readonly to: Int32Array;
  readonly weight: Int32Array;
  readonly #field: Field;
  readonly #leaves = new Int32Array(MOST_LEAVES);
  #leafCount = 0;

  constructor(field: Field) {
    this.#field = field;
    this.first = new Int32Array(field.size + 1);
    this.to = new Int32Array(field.size * MOST_DEGREE + 32);
    this.weight = new Int32Array(field.size * MOST_DEGREE);
    const { firstLeaf, start, end } = field.tree;
    for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
      const range = this.#rangeIn(leaf);
      this.#leaves[0] = leaf;
      this.#leafCount = 1;
      for (let node = leaf; node > 1; node >>= 1) this.#gatherLeaves(node ^ 1, leaf, range * range);
      for (let sensor = start[leaf]; sensor < end[leaf]; sensor++) this.#link(sensor, range * range);
    }
  }

  /** The distance that holds the usual number of neighbours, were sensors everywhere as dense as in this leaf. */
  #rangeIn(leaf: number): number {
    const { box, start, end } = this.#field.tree;
    const length = box[4 * leaf + 2] - box[4 * leaf];
    const width = box[4 * leaf + 3] - box[4 * leaf + 1];
    const share = USUAL_DEGREE / Math.max(1, end[leaf] - start[leaf] - 3);
    return Math.max(Math.sqrt((share * length * width) / Math.PI), (share * Math.max(length, width)) / 4);
  }

  #gatherLeaves(node: number, home: number, squaredRange: number): void {
    const { box, firstLeaf } = this.#field.tree;
    const dx = separation(box[4 * home], box[4 * home + 2], box[4 * node], box[4 * node + 2]);
    const dy = separation(box[4 * home + 1], box[4 * home + 3], box[4 * node + 1], box[4 * node + 3]);
    if (dx * dx + dy * dy > squaredRange || this.#leafCount === MOST_LEAVES) return;
    if (node >= firstLeaf) {
      this.#leaves[this.#leafCount++] = node;
    } else {
      this.#gatherLeaves(2 * node, home, squaredRange);
      this.#gatherLeaves(2 * node + 1, home, squaredRange);
    }
  }

  #link(sensor: number, squaredRange: number): void {
    const { first, to, weight } = this;
    const field = this.#field;
    const { x, y, box, start, end } = field.tree;
    const atX = x[sensor];
    const atY = y[sensor];
    const limit = first[sensor] + MOST_DEGREE;
    let edge = first[sensor];
    for (let at = 0; at < this.#leafCount && edge < limit; at++) {
      const leaf = this.#leaves[at];
      const boxX = separation(atX, atX, box[4 * leaf], box[4 * leaf + 2]);
      const boxY = separation(atY, atY, box[4 * leaf + 1], box[4 * leaf + 3]);
      if (boxX * boxX + boxY * boxY > squaredRange) continue;
      for (let other = start[leaf], stop = end[leaf]; other < stop; other++) {
        const dx = x[other] - atX;
        const dy = y[other] - atY;
        to[edge] = other;
        edge += +(dx * dx + dy * dy <= squaredRange);
      }
    }
    if (edge > limit) edge = limit;
    first[sensor + 1] = edge;
    while (edge-- > first[sensor]) weight[edge] = Math.min(field.weight(sensor, to[edge]), NEVER >> 1);
  }
}

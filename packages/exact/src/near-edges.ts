import { type Field, LEAF_SIZE, NEVER, separation } from './field.ts';

/** How many neighbours a sensor should get, and how many it may: its edges must fit in the bits of one mask. */
const USUAL_DEGREE = 12;
const MOST_DEGREE = 24;
/** A leaf stops gathering candidates at this many, or a dense cluster beside it would cost their number squared. */
const MOST_CANDIDATES = 128;

/**
 * A few edges out of each sensor, to its neighbours, with their weights worked out once. Most cheapest paths run along
 * them. They only save time: whatever they miss, the sweeps find.
 */
export class NearEdges {
  /** The edges out of sensor i are first[i] ≤ edge < first[i + 1]. */
  readonly first: Int32Array;
  /** By edge: the sensor that it leads to in the low `sensorBits`, and its weight above. One too heavy is left out. */
  readonly packed: Int32Array;
  readonly sensorBits: number;
  readonly #field: Field;
  /** The sensors in range of the box of the leaf in hand. */
  readonly #candidates = new Int32Array(MOST_CANDIDATES + LEAF_SIZE);
  #candidateCount = 0;

  constructor(field: Field) {
    this.#field = field;
    this.first = new Int32Array(field.size + 1);
    this.packed = new Int32Array(field.size * MOST_DEGREE + this.#candidates.length);
    this.sensorBits = 32 - Math.clz32(field.size);
    for (let leaf = field.tree.firstLeaf; leaf < 2 * field.tree.firstLeaf; leaf++) this.#linkLeaf(leaf);
  }

  #linkLeaf(leaf: number): void {
    const { start, end } = this.#field.tree;
    const squaredRange = this.#rangeIn(leaf) ** 2;
    this.#candidateCount = 0;
    this.#gather(leaf, leaf, squaredRange);
    for (let node = leaf; node > 1; node >>= 1) this.#gather(node ^ 1, leaf, squaredRange);
    for (let sensor = start[leaf]; sensor < end[leaf]; sensor++) this.#link(sensor, squaredRange);
  }

  /** The distance that holds the usual number of neighbours, were sensors everywhere as dense as in this leaf. */
  #rangeIn(leaf: number): number {
    const { box, start, end } = this.#field.tree;
    const length = box[4 * leaf + 2] - box[4 * leaf];
    const width = box[4 * leaf + 3] - box[4 * leaf + 1];
    const share = USUAL_DEGREE / Math.max(1, end[leaf] - start[leaf] - 3);
    return Math.max(Math.sqrt((share * length * width) / Math.PI), (share * Math.max(length, width)) / 4);
  }

  #gather(node: number, home: number, squaredRange: number): void {
    const { x, y, box, start, end, firstLeaf } = this.#field.tree;
    const minX = box[4 * home];
    const minY = box[4 * home + 1];
    const maxX = box[4 * home + 2];
    const maxY = box[4 * home + 3];
    const boxX = separation(minX, maxX, box[4 * node], box[4 * node + 2]);
    const boxY = separation(minY, maxY, box[4 * node + 1], box[4 * node + 3]);
    let count = this.#candidateCount;
    if (boxX * boxX + boxY * boxY > squaredRange || count >= MOST_CANDIDATES) return;
    if (node < firstLeaf) {
      this.#gather(2 * node, home, squaredRange);
      this.#gather(2 * node + 1, home, squaredRange);
      return;
    }
    const candidates = this.#candidates;
    for (let other = start[node], stop = end[node]; other < stop; other++) {
      const dx = separation(minX, maxX, x[other], x[other]);
      const dy = separation(minY, maxY, y[other], y[other]);
      candidates[count] = other;
      count += +(dx * dx + dy * dy <= squaredRange);
    }
    this.#candidateCount = count;
  }

  #link(sensor: number, squaredRange: number): void {
    const { first, packed, sensorBits } = this;
    const field = this.#field;
    const { x, y } = field;
    const candidates = this.#candidates;
    const count = this.#candidateCount;
    const atX = x[sensor];
    const atY = y[sensor];
    const begin = first[sensor];
    let edge = begin;
    for (let at = 0; at < count; at++) {
      const other = candidates[at];
      const dx = x[other] - atX;
      const dy = y[other] - atY;
      packed[edge] = other;
      edge += +(dx * dx + dy * dy <= squaredRange);
    }
    const end = Math.min(edge, begin + MOST_DEGREE);
    const heaviest = NEVER >> sensorBits;
    let kept = begin;
    for (edge = begin; edge < end; edge++) {
      const weight = field.weight(sensor, packed[edge]);
      if (weight <= heaviest) packed[kept++] = (weight << sensorBits) | packed[edge];
    }
    first[sensor + 1] = kept;
  }
}

import { PRIORITY_RANGE } from './decoder.ts';

/** Orders nodes by falling priority, ties by index, without allocating. */
export class PrioritySorter {
  readonly #order: Int32Array;
  readonly #bucketStarts: Int32Array;

  constructor(nodes: number) {
    this.#order = new Int32Array(nodes);
    this.#bucketStarts = new Int32Array(2 * nodes + 2);
  }

  /** A counting sort into narrow buckets leaves little for the insertion sort after it. */
  sort(priorities: Float64Array): Int32Array {
    const order = this.#order;
    const starts = this.#bucketStarts.fill(0);
    const scale = (starts.length - 2) / PRIORITY_RANGE;
    for (let node = 0; node < order.length; node++) starts[bucketOf(priorities[node], scale) + 1]++;
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    for (let node = 0; node < order.length; node++) order[starts[bucketOf(priorities[node], scale)]++] = node;

    for (let next = 1; next < order.length; next++) {
      const node = order[next];
      let rank = next;
      for (; rank > 0 && priorities[order[rank - 1]] < priorities[node]; rank--) order[rank] = order[rank - 1];
      order[rank] = node;
    }
    return order;
  }
}

function bucketOf(priority: number, scale: number): number {
  return ((PRIORITY_RANGE - priority) * scale) | 0;
}

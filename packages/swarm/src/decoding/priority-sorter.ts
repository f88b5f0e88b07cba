import { PRIORITY_RANGE } from './decoder.ts';

/** With several buckets to a node, few nodes share one. */
const BUCKETS_PER_NODE = 2;

/** Orders nodes by falling priority, ties by index, without allocating. */
export class PrioritySorter {
  readonly #chosen: Int32Array;
  readonly #buckets: Int32Array;
  readonly #order: Int32Array;
  readonly #bucketStarts: Int32Array;

  constructor(nodes: number) {
    this.#chosen = new Int32Array(nodes);
    this.#buckets = new Int32Array(nodes);
    this.#order = new Int32Array(nodes);
    this.#bucketStarts = new Int32Array(BUCKETS_PER_NODE * nodes + 2);
  }

  /** The result begins with the nodes of priority `lowest` or more, in order. The rest of it means nothing. */
  sort(priorities: Float64Array, lowest: number): Int32Array {
    const chosen = this.#chosen;
    const buckets = this.#buckets;
    const order = this.#order;
    let count = 0;
    for (let node = 0; node < chosen.length; node++) {
      chosen[count] = node;
      count += Number(priorities[node] >= lowest);
    }

    // A counting sort into narrow buckets…
    const lastBucket = BUCKETS_PER_NODE * count;
    const scale = lowest < PRIORITY_RANGE ? lastBucket / (PRIORITY_RANGE - lowest) : 0;
    const starts = this.#bucketStarts.fill(0, 0, lastBucket + 2);
    for (let slot = 0; slot < count; slot++) {
      const bucket = ((PRIORITY_RANGE - priorities[chosen[slot]]) * scale) | 0;
      buckets[slot] = bucket;
      starts[bucket + 1]++;
    }
    for (let bucket = 1, total = 0; bucket <= lastBucket; bucket++)
      starts[bucket] = total = (total + starts[bucket]) | 0;
    for (let slot = 0; slot < count; slot++) order[starts[buckets[slot]]++] = chosen[slot];

    // …leaves little for an insertion sort to do.
    let least = Infinity;
    for (let next = 0; next < count; next++) {
      const node = order[next];
      const priority = priorities[node];
      if (priority <= least) {
        least = priority;
        continue;
      }
      let rank = next;
      for (; rank > 0 && priorities[order[rank - 1]] < priority; rank--) order[rank] = order[rank - 1];
      order[rank] = node;
    }
    return order;
  }
}

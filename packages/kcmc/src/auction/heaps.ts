/** Many binary min-heaps, each of a fixed capacity, in one pair of arrays. The top of heap h is at `start[h]`. */
export class Heaps {
  readonly start: Int32Array;
  readonly size: Int32Array;
  readonly key: Float64Array;
  readonly item: Int32Array;

  constructor(capacities: Int32Array) {
    this.start = new Int32Array(capacities.length + 1);
    for (let heap = 0; heap < capacities.length; heap++) this.start[heap + 1] = this.start[heap] + capacities[heap];
    this.size = new Int32Array(capacities.length);
    this.key = new Float64Array(this.start[capacities.length]);
    this.item = new Int32Array(this.start[capacities.length]);
  }

  isFull(heap: number): boolean {
    return this.start[heap] + this.size[heap] === this.start[heap + 1];
  }

  push(heap: number, newKey: number, newItem: number): void {
    const { key, item } = this;
    const top = this.start[heap];
    let at = top + this.size[heap]++;
    while (at > top) {
      const parent = top + ((at - top - 1) >> 1);
      if (key[parent] <= newKey) break;
      key[at] = key[parent];
      item[at] = item[parent];
      at = parent;
    }
    key[at] = newKey;
    item[at] = newItem;
  }

  pop(heap: number): void {
    const last = this.start[heap] + --this.size[heap];
    this.replaceTop(heap, this.key[last], this.item[last]);
  }

  replaceTop(heap: number, newKey: number, newItem: number): void {
    const { key, item } = this;
    const top = this.start[heap];
    const end = top + this.size[heap];
    let at = top;
    for (let child = top + 1; child < end; child = 2 * at - top + 1) {
      if (child + 1 < end && key[child + 1] < key[child]) child++;
      if (key[child] >= newKey) break;
      key[at] = key[child];
      item[at] = item[child];
      at = child;
    }
    key[at] = newKey;
    item[at] = newItem;
  }
}

/** A binary heap of sensors, least key first. A sensor may be pushed again with a lower key. Slot 1 is the root. */
export class SensorQueue {
  readonly #keys: Float64Array;
  readonly #sensors: Int32Array;
  #size = 0;

  constructor(capacity: number) {
    this.#keys = new Float64Array(capacity + 2);
    this.#sensors = new Int32Array(capacity + 2);
  }

  clear(): void {
    this.#size = 0;
  }

  hasKeyBelow(limit: number): boolean {
    return this.#size > 0 && this.#keys[1] < limit;
  }

  push(sensor: number, key: number): void {
    const keys = this.#keys;
    const sensors = this.#sensors;
    let slot = ++this.#size;
    for (; slot > 1 && keys[slot >> 1] > key; slot >>= 1) {
      keys[slot] = keys[slot >> 1];
      sensors[slot] = sensors[slot >> 1];
    }
    keys[slot] = key;
    sensors[slot] = sensor;
  }

  pop(): number {
    const keys = this.#keys;
    const sensors = this.#sensors;
    const least = sensors[1];
    const last = this.#size--;
    const key = keys[last];
    let slot = 1;
    for (let child = 2; child < last; child = 2 * slot) {
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[slot] = keys[child];
      sensors[slot] = sensors[child];
      slot = child;
    }
    keys[slot] = key;
    sensors[slot] = sensors[last];
    return least;
  }
}

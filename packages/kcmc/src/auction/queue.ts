/** First in, first out, for up to `capacity` integers. */
export class Queue {
  size = 0;
  readonly #items: Int32Array;
  #head = 0;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
  }

  push(item: number): void {
    this.#items[(this.#head + this.size++) % this.#items.length] = item;
  }

  shift(): number {
    const item = this.#items[this.#head];
    this.#head = (this.#head + 1) % this.#items.length;
    this.size--;
    return item;
  }
}

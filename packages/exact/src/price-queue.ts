import { NEVER } from './field.ts';
import { lowestBit } from './sensor-set.ts';

const NONE = -1;
const BUCKETS = 31;

/** A cell is three numbers. `NEXT` leads to another cell of its bucket, or another free one. */
const ITEM = 0;
const PRICE = 1;
const NEXT = 2;
const CELL = 3;

/**
 * Items waiting for a price that only rises: a radix heap. An item's bucket is numbered by the highest bit in which its
 * price differs from the current one, so prices may lie millions apart at no cost.
 */
export class PriceQueue {
  #price = 0;
  readonly #head = new Int32Array(BUCKETS);
  readonly #least = new Int32Array(BUCKETS);
  /** One bit for each bucket but the first, set when it holds an item. */
  #occupied = 0;
  #cells = new Int32Array(64 * CELL);
  #used = 0;
  #free = NONE;

  restart(price: number): void {
    this.#price = price;
    this.#head.fill(NONE);
    this.#least.fill(NEVER);
    this.#occupied = 0;
    this.#used = 0;
    this.#free = NONE;
  }

  push(item: number, price: number): void {
    const cell = this.#takeCell();
    this.#cells[cell + ITEM] = item;
    this.#cells[cell + PRICE] = price;
    this.#file(cell);
  }

  /** An item that waits for the current price, or −1. */
  pop(): number {
    const cell = this.#head[0];
    if (cell === NONE) return NONE;
    this.#head[0] = this.#cells[cell + NEXT];
    this.#cells[cell + NEXT] = this.#free;
    this.#free = cell;
    return this.#cells[cell + ITEM];
  }

  /** The least price above the current one that an item waits for. */
  leastPrice(): number {
    return this.#occupied === 0 ? NEVER : this.#least[lowestBit(this.#occupied)];
  }

  /** The new price must be higher, but pass no item's. Then only one bucket's items belong elsewhere. */
  riseTo(price: number): void {
    const bucket = this.#bucketOf(price);
    let cell = this.#head[bucket];
    this.#price = price;
    this.#head[bucket] = NONE;
    this.#least[bucket] = NEVER;
    this.#occupied &= ~(1 << bucket);
    while (cell !== NONE) {
      const next = this.#cells[cell + NEXT];
      this.#file(cell);
      cell = next;
    }
  }

  #bucketOf(price: number): number {
    return 32 - Math.clz32(price ^ this.#price);
  }

  #file(cell: number): void {
    const price = this.#cells[cell + PRICE];
    const bucket = this.#bucketOf(price);
    this.#cells[cell + NEXT] = this.#head[bucket];
    this.#head[bucket] = cell;
    this.#least[bucket] = Math.min(this.#least[bucket], price);
    this.#occupied |= (1 << bucket) & ~1;
  }

  #takeCell(): number {
    const cell = this.#free;
    if (cell !== NONE) {
      this.#free = this.#cells[cell + NEXT];
      return cell;
    }
    if (this.#used === this.#cells.length) {
      const cells = new Int32Array(2 * this.#used);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    this.#used += CELL;
    return this.#used - CELL;
  }
}

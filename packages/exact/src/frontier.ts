import { type Field, NEVER } from './field.ts';
import { PriceQueue } from './price-queue.ts';
import { SensorSet } from './sensor-set.ts';

/** The entries that a search has yet to reach, and the best offer that each has had. */
export class Frontier {
  /** The price that the search has risen to. It reaches an entry when `cost − lead` is this. */
  price = 0;
  /** The price of the cheapest whole barrier seen. The search will go no higher. */
  ceiling = 0;
  /** By entry: the least `leave + weight` offered, and the exit that offered it. */
  readonly cost: Int32Array;
  readonly from: Int32Array;
  readonly lead: Int32Array;
  readonly waiting: SensorSet;
  readonly #later = new PriceQueue();
  /** A stack, with the further right of two on top: a path heads straight across, and leaves room for others. */
  readonly #reached: Int32Array;
  #reachedCount = 0;
  readonly #x: Float64Array;

  constructor(field: Field, lead: Int32Array) {
    this.cost = new Int32Array(field.size);
    this.from = new Int32Array(field.size);
    this.lead = lead;
    this.#x = field.x;
    this.waiting = new SensorSet(field, 'entries', lead);
    this.#reached = new Int32Array(field.size);
  }

  restart(ceiling: number): void {
    this.ceiling = ceiling;
    this.cost.fill(NEVER);
    this.waiting.fill();
    this.#later.restart(this.price);
    this.#reachedCount = 0;
  }

  /** Records an offer that beats the entry's best. */
  offer(entry: number, exit: number, cost: number): void {
    this.cost[entry] = cost;
    this.from[entry] = exit;
    const price = cost - this.lead[entry];
    if (price === this.price) this.#reach(entry);
    else if (price <= this.ceiling) this.#later.push(entry, price);
  }

  /** Forgets that an entry was reached, so that another exit may have it. */
  release(entry: number): void {
    this.cost[entry] = NEVER;
    this.waiting.add(entry);
  }

  /** An entry that is reached and not yet followed, or −1. */
  take(): number {
    return this.#reachedCount > 0 ? this.#reached[--this.#reachedCount] : -1;
  }

  /** The least price at which a standing offer may reach an entry. */
  nextPrice(): number {
    return this.#later.leastPrice();
  }

  riseTo(price: number): void {
    this.price = price;
    this.#later.riseTo(price);
    for (let entry = this.#later.pop(); entry >= 0; entry = this.#later.pop()) {
      const isOutbid = this.cost[entry] - this.lead[entry] < price;
      if (!isOutbid) this.#reach(entry);
    }
  }

  #reach(entry: number): void {
    this.waiting.delete(entry);
    const reached = this.#reached;
    const top = this.#reachedCount++;
    reached[top] = entry;
    if (top > 0 && this.#x[reached[top - 1]] > this.#x[entry]) {
      reached[top] = reached[top - 1];
      reached[top - 1] = entry;
    }
  }
}

import { NONE } from '../points.ts';
import { Heaps } from './heaps.ts';
import { Tournament } from './tournament.ts';

/**
 * The lots on sale, the bids that stand on them, and so their prices, which never fall. A lot is a site, with a place
 * for each of its points.
 *
 * A result is the least only if no unsold place costs more than a sold one. So every place without a bid costs the
 * same, the floor, and when more bids stand than there are bidders the floor rises to sweep away the lowest.
 */
export class Market {
  floor = 0;
  /** By lot: its bids and their bidders. A bid left from an earlier round has the bidder NONE. */
  readonly bids: Heaps;
  standingBids = 0;
  /** By lot: its lowest bid if every place has one, or else 0. */
  readonly #asking: Float64Array;
  /** By lot: at most its lowest bid. It is brought up to date only when it wins. */
  readonly #lowest: Tournament;

  constructor(places: Int32Array) {
    this.bids = new Heaps(places);
    this.#asking = new Float64Array(places.length);
    this.#lowest = new Tournament(places.length);
  }

  price(lot: number): number {
    const asking = this.#asking[lot];
    return asking > this.floor ? asking : this.floor;
  }

  /** Gives the bidder a place in the lot. Returns the bidder that loses it, or NONE. */
  accept(lot: number, amount: number, bidder: number): number {
    const { bids } = this;
    const top = bids.start[lot];
    let outbid = NONE;
    if (bids.isFull(lot) || (bids.size[lot] > 0 && bids.item[top] === NONE)) {
      outbid = bids.item[top];
      bids.replaceTop(lot, amount, bidder);
    } else {
      bids.push(lot, amount, bidder);
      this.standingBids++;
      if (amount < this.#lowest.get(lot)) this.#lowest.set(lot, amount);
    }
    if (bids.isFull(lot)) this.#asking[lot] = bids.key[top];
    return outbid;
  }

  /** Raises the floor to the lowest bid of all, and strikes that bid out. Returns its bidder, or NONE. */
  raiseFloor(): number {
    const { bids } = this;
    let lot = this.#lowest.winner();
    while (this.#lowest.get(lot) < bids.key[bids.start[lot]]) {
      this.#lowest.set(lot, bids.key[bids.start[lot]]);
      lot = this.#lowest.winner();
    }
    const top = bids.start[lot];
    const bidder = bids.item[top];
    this.floor = Math.max(this.floor, bids.key[top]);
    bids.pop(lot);
    this.standingBids--;
    this.#lowest.set(lot, bids.size[lot] > 0 ? bids.key[top] : Infinity);
    return bidder;
  }

  /** Takes its place from a lot's every bidder, and keeps its price. */
  reopen(lot: number): void {
    const { bids } = this;
    const top = bids.start[lot];
    if (bids.item[top] === NONE) return;
    const price = this.price(lot);
    for (let at = top; at < top + bids.size[lot]; at++) {
      bids.key[at] = price;
      bids.item[at] = NONE;
    }
    if (price < this.#lowest.get(lot)) this.#lowest.set(lot, price);
  }
}

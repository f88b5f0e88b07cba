import { buildPointTree, NONE, type Points } from '../points.ts';
import { Market } from './market.ts';
import { Shortlists } from './shortlists.ts';
import { groupIntoSites, type Sites } from './sites.ts';

/** By how much the step shrinks from one round to the next. */
const SHRINK = 6;
/** The last step, as a share of the greatest cost: a few units in the last place of a double. */
const RESOLUTION = 2 ** -50;
/** The most steps by which one bid raises a price. A lot with no rival in reach would otherwise go to infinity. */
const LONGEST_RAISE = 64;
/** Bids per bidder after which the opening round concludes that its step is too small. */
const PATIENCE = 8;

/**
 * Gives every bidder a point of its own from `offered`, at the least total distance, and returns its index by bidder.
 * There must be a way to serve them all.
 */
export function assignByAuction(bidders: Points, offered: Points): Int32Array {
  return bidders.x.length === 0 ? new Int32Array(0) : new Auction(bidders, offered).run();
}

/**
 * Bertsekas's auction. A lot costs a bidder its distance plus its price. A bidder without a place takes its cheapest
 * lot, and raises the price until the next cheapest is better by one step. When all have a place, none could gain more
 * than a step by changing, so the total is within a step per bidder of the least. Each round starts from the prices
 * of the last with a smaller step, until the step is lost in rounding.
 */
class Auction {
  readonly #sites: Sites;
  readonly #offered: Sites;
  /** By lot: its site among the offered. */
  readonly #siteOfLot: Int32Array;
  readonly #market: Market;
  readonly #shortlists: Shortlists;
  /** By bidder. */
  readonly #siteOf: Int32Array;
  readonly #lotOf: Int32Array;

  constructor(bidders: Points, offered: Points) {
    this.#sites = groupIntoSites(bidders);
    this.#offered = groupIntoSites(offered);
    const lots = buildPointTree(this.#offered);
    this.#siteOfLot = lots.index;
    this.#market = new Market(lots.index.map((site) => this.#offered.count[site]));
    this.#shortlists = new Shortlists(this.#sites, lots, this.#market);
    this.#siteOf = new Int32Array(bidders.x.length);
    this.#sites.first.forEach((first, site) => {
      for (let bidder = first; bidder !== NONE; bidder = this.#sites.next[bidder]) this.#siteOf[bidder] = site;
    });
    this.#lotOf = this.#siteOf.map((site) => this.#shortlists.best(site));
  }

  run(): Int32Array {
    const { mean } = this.#costs();
    let step = this.#round(mean / 4 || 2 ** -200, PATIENCE * this.#lotOf.length);
    for (let { greatest } = this.#costs(); greatest > 0 && step > greatest * RESOLUTION * SHRINK;) {
      for (const lot of this.#lotOf) this.#market.reopen(lot);
      step = this.#round(step / SHRINK, Infinity);
    }
    const unsold = this.#offered.first.slice();
    return this.#lotOf.map((lot) => {
      const point = unsold[this.#siteOfLot[lot]];
      unsold[this.#siteOfLot[lot]] = this.#offered.next[point];
      return point;
    });
  }

  /** Takes bids until every bidder has a place. The step grows after each `patience` bids, and is returned. */
  #round(step: number, patience: number): number {
    const market = this.#market;
    const count = this.#lotOf.length;
    let bids = 0;
    for (let next = 0; next < count || market.standingBids > count;) {
      let bidder = next < count ? next++ : market.raiseFloor();
      while (bidder !== NONE) {
        bidder = this.#bid(bidder, step);
        if (++bids % patience === 0) step *= SHRINK;
      }
    }
    return step;
  }

  /** Returns the bidder that is outbid, or NONE. */
  #bid(bidder: number, step: number): number {
    const site = this.#siteOf[bidder];
    const lot = this.#shortlists.best(site);
    const raise = Math.min(this.#shortlists.margin(site) + step, LONGEST_RAISE * step);
    this.#lotOf[bidder] = lot;
    return this.#market.accept(lot, this.#market.price(lot) + raise, bidder);
  }

  #costs(): { mean: number; greatest: number } {
    let sum = 0;
    let greatest = 0;
    for (let bidder = 0; bidder < this.#lotOf.length; bidder++) {
      const cost = this.#shortlists.cost(this.#siteOf[bidder], this.#lotOf[bidder]);
      sum += cost;
      greatest = Math.max(greatest, cost);
    }
    return { mean: sum / this.#lotOf.length, greatest };
  }
}

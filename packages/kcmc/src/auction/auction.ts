import { buildPointTree, longestPossiblePair, NONE, type Points } from '../points.ts';
import { Market } from './market.ts';
import { Queue } from './queue.ts';
import { Shortlists } from './shortlists.ts';
import { groupIntoSites, type Sites } from './sites.ts';

/** By how much the step shrinks from one round to the next. */
const SHRINK = 5;
/** The share of the total by which it may exceed the least. */
const TOLERANCE = 1e-10;
/** The least step, as a share of the greatest cost: a few units in the last place of a double. */
const RESOLUTION = 2 ** -49;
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
 * of the last with a smaller step, until that is within the tolerance.
 */
class Auction {
  readonly #sites: Sites;
  readonly #offered: Sites;
  /** By lot: its site among the offered. */
  readonly #siteOfLot: Int32Array;
  readonly #market: Market;
  readonly #shortlists: Shortlists;
  readonly #waiting: Queue;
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
    this.#waiting = new Queue(bidders.x.length);
    this.#siteOf = new Int32Array(bidders.x.length);
    this.#sites.first.forEach((first, site) => {
      for (let bidder = first; bidder !== NONE; bidder = this.#sites.next[bidder]) this.#siteOf[bidder] = site;
    });
    this.#lotOf = this.#siteOf.map((site) => this.#shortlists.best(site));
  }

  run(): Int32Array {
    let step = this.#openingRound();
    for (let last = this.#lastStep(); step > last; last = this.#lastStep()) {
      step = Math.max(step / SHRINK, last / 2);
      for (const lot of this.#lotOf) this.#market.reopen(lot);
      this.#callBidders();
      this.#takeBids(step, Infinity);
    }
    return this.#handOut();
  }

  /**
   * Guesses a step from the distances to the nearest lots, and widens it for as long as bidding drags on. Past the
   * longest possible move a wider step would only inflate prices, and cost them their precision. Returns the step.
   */
  #openingRound(): number {
    const widest = longestPossiblePair(this.#sites, this.#offered) || 1;
    let step = Math.max(this.#meanDistance() / 4, widest * RESOLUTION);
    this.#callBidders();
    while (!this.#takeBids(step, PATIENCE * this.#lotOf.length)) step = Math.min(step * SHRINK, widest);
    return step;
  }

  /** The step at which to stop: one that meets the tolerance, or else the least that still moves every price. */
  #lastStep(): number {
    const mean = this.#meanDistance();
    if (mean === 0) return Infinity;
    const greatestCost = this.#lotOf.reduce(
      (most, lot, bidder) => Math.max(most, this.#metres(bidder) + this.#market.price(lot)),
      0,
    );
    return Math.max(mean * TOLERANCE, greatestCost * RESOLUTION);
  }

  #callBidders(): void {
    for (let bidder = 0; bidder < this.#lotOf.length; bidder++) this.#waiting.push(bidder);
  }

  /** Says whether the round is over: every bidder has a place, and no bid of an earlier round stands. */
  #takeBids(step: number, mostBids: number): boolean {
    const market = this.#market;
    const waiting = this.#waiting;
    for (let bids = 0; bids < mostBids; bids++) {
      if (waiting.size === 0 && market.standingBids === this.#lotOf.length) return true;
      const displaced = waiting.size > 0 ? this.#bid(waiting.shift(), step) : market.raiseFloor();
      if (displaced !== NONE) waiting.push(displaced);
    }
    return false;
  }

  /** Returns the bidder that is outbid, or NONE. */
  #bid(bidder: number, step: number): number {
    const site = this.#siteOf[bidder];
    const lot = this.#shortlists.best(site);
    const raise = Math.min(this.#shortlists.margin(site) + step, LONGEST_RAISE * step);
    this.#lotOf[bidder] = lot;
    return this.#market.accept(lot, this.#market.price(lot) + raise, bidder);
  }

  #metres(bidder: number): number {
    return this.#shortlists.metres(this.#siteOf[bidder], this.#lotOf[bidder]);
  }

  #meanDistance(): number {
    return this.#lotOf.reduce((sum, _, bidder) => sum + this.#metres(bidder), 0) / this.#lotOf.length;
  }

  /** Gives each bidder one of its lot's points. */
  #handOut(): Int32Array {
    const unsold = this.#offered.first.slice();
    return this.#lotOf.map((lot) => {
      const point = unsold[this.#siteOfLot[lot]];
      unsold[this.#siteOfLot[lot]] = this.#offered.next[point];
      return point;
    });
  }
}

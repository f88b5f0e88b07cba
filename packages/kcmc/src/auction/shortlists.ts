import { distance } from '@cordon/core';
import type { PointTree } from '../points.ts';
import { Heaps } from './heaps.ts';
import { LotSearch } from './lot-search.ts';
import type { Market } from './market.ts';
import type { Sites } from './sites.ts';

/** A list holds two lots for each bidder of its site, and up to this many more. */
const SPARE_LOTS = 14;

/**
 * Each bidding site's cheapest lots, so that most bids need no search. Prices never fall, so a cost once noted stays a
 * lower bound, and a list serves until its best lot costs more than those that were left off it.
 */
export class Shortlists {
  readonly #bidders: Sites;
  readonly #lots: PointTree;
  readonly #market: Market;
  readonly #search: LotSearch;
  readonly #lists: Heaps;
  /** By site: no lot off its list costs less. */
  readonly #cutoff: Float64Array;
  /** By site: how many bids its list has served. */
  readonly #served: Int32Array;

  constructor(bidders: Sites, lots: PointTree, market: Market) {
    const lengths = bidders.count.map((count) => Math.min(2 * count + SPARE_LOTS, lots.x.length + 1));
    const longest = lengths.reduce((most, length) => Math.max(most, length));
    this.#bidders = bidders;
    this.#lots = lots;
    this.#market = market;
    this.#search = new LotSearch(lots, market, longest);
    this.#lists = new Heaps(lengths);
    this.#cutoff = new Float64Array(lengths.length);
    this.#served = new Int32Array(lengths.length);
    for (let site = 0; site < lengths.length; site++) this.#redraw(site);
  }

  /** The lot that costs this site least. */
  best(site: number): number {
    const lists = this.#lists;
    const top = lists.start[site];
    for (;;) {
      const lot = lists.item[top];
      const cost = this.metres(site, lot) + this.#market.price(lot);
      if (cost > lists.key[top]) lists.replaceTop(site, cost, lot);
      if (lists.key[top] > this.#cutoff[site]) this.#redraw(site);
      else if (lists.item[top] === lot) break;
    }
    this.#served[site]++;
    return lists.item[top];
  }

  /** After `best`: at least how much more any other lot costs. */
  margin(site: number): number {
    const { key, start, size } = this.#lists;
    const top = start[site];
    let next = this.#cutoff[site];
    if (size[site] > 1 && key[top + 1] < next) next = key[top + 1];
    if (size[site] > 2 && key[top + 2] < next) next = key[top + 2];
    return next - key[top];
  }

  metres(site: number, lot: number): number {
    return distance(this.#lots.x[lot] - this.#bidders.x[site], this.#lots.y[lot] - this.#bidders.y[site]);
  }

  #redraw(site: number): void {
    const { x, y, reach } = this.#bidders;
    const lists = this.#lists;
    const { found } = this.#search;
    this.#cutoff[site] = this.#search.run(x[site], y[site], reach[site], this.#nextLength(site));
    this.#served[site] = 0;
    lists.size[site] = 0;
    for (let at = found.size[0] - 1; at >= 0; at--) lists.push(site, -found.key[at], found.item[at]);
  }

  /** A longer list takes longer to find, and is worth it only where the last one served more than one bid. */
  #nextLength(site: number): number {
    const { start, size } = this.#lists;
    const length = this.#served[site] > 1 ? 2 * size[site] : size[site] >> 1;
    return Math.min(Math.max(length, 2 * this.#bidders.count[site]), start[site + 1] - start[site]);
  }
}

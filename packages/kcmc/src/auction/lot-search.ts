import { distance } from '@cordon/core';
import { distanceToNode, type PointTree } from '../points.ts';
import { Heaps } from './heaps.ts';
import type { Market } from './market.ts';
import { PricePlanes } from './price-planes.ts';

/** Finds the lots that cost a bidder least, in distance plus price. It recurses only as deep as the tree. */
export class LotSearch {
  /** One heap: the lots of the last search, keyed by minus their cost so that the dearest is on top. */
  readonly found: Heaps;
  readonly #lots: PointTree;
  readonly #market: Market;
  /** By node: at most the least price of its lots. Prices never fall, so it is enough to mend it in passing. */
  readonly #leastPrice: Float64Array;
  readonly #planes: PricePlanes;
  #x = 0;
  #y = 0;
  #reach = 0;
  #wanted = 0;
  /** What a lot must cost less than, to be of interest. */
  #cutoff = 0;

  constructor(lots: PointTree, market: Market, mostWanted: number) {
    this.found = new Heaps(Int32Array.of(mostWanted));
    this.#lots = lots;
    this.#market = market;
    this.#leastPrice = new Float64Array(2 * lots.firstLeaf);
    this.#planes = new PricePlanes(lots, market);
  }

  /** Fills `found` with up to `wanted` lots within reach of (x, y). Returns a cost that no other lot is below. */
  run(x: number, y: number, reach: number, wanted: number): number {
    this.#x = x;
    this.#y = y;
    this.#reach = reach;
    this.#wanted = wanted;
    this.#cutoff = Infinity;
    this.found.size[0] = 0;
    this.#visit(1);
    return this.#cutoff;
  }

  #visit(node: number): void {
    this.#planes.noteVisit(node);
    if (node >= this.#lots.firstLeaf) return this.#scan(node);
    const left = 2 * node;
    const right = left + 1;
    const leftCost = this.#leastCost(left);
    const rightCost = this.#leastCost(right);
    if (leftCost <= rightCost) {
      if (leftCost < this.#cutoff) this.#visit(left);
      if (rightCost < this.#cutoff) this.#visit(right);
    } else {
      if (rightCost < this.#cutoff) this.#visit(right);
      if (leftCost < this.#cutoff) this.#visit(left);
    }
    this.#leastPrice[node] = Math.min(this.#leastPrice[left], this.#leastPrice[right]);
  }

  #leastCost(node: number): number {
    const metres = distanceToNode(this.#lots.box, node, this.#x, this.#y);
    if (metres > this.#reach || metres > this.#lots.nodeReach[node]) return Infinity;
    const cost = metres + Math.max(this.#leastPrice[node], this.#market.floor);
    return cost >= this.#cutoff ? cost : Math.max(cost, this.#planes.leastCost(node, this.#x, this.#y));
  }

  #scan(leaf: number): void {
    const { x, y, reach, start, end } = this.#lots;
    const { found } = this;
    let leastPrice = Infinity;
    for (let lot = start[leaf]; lot < end[leaf]; lot++) {
      const price = this.#market.price(lot);
      if (price < leastPrice) leastPrice = price;
      const metres = distance(x[lot] - this.#x, y[lot] - this.#y);
      const cost = metres + price;
      if (cost >= this.#cutoff || metres > this.#reach || metres > reach[lot]) continue;
      if (found.size[0] < this.#wanted) found.push(0, -cost, lot);
      else found.replaceTop(0, -cost, lot);
      if (found.size[0] === this.#wanted) this.#cutoff = -found.key[0];
    }
    this.#leastPrice[leaf] = leastPrice;
  }
}

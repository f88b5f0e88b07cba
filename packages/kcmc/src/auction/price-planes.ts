import { distance } from '@cordon/core';
import type { PointTree } from '../points.ts';
import type { Market } from './market.ts';

/** Keeps the least-squares fit defined when a node's lots lie on one line. */
const RIDGE = 1e-12;
/** More than the rounding error of a bound, as a share of the lengths in it. A wide box makes them dwarf the cost. */
const ROUNDING = 2 ** -48;

/**
 * For each node of the tree, a plane that none of its lots' prices is below.
 *
 * Where mobiles travel far, a lot is dearer by about as much as it is nearer, so a node's least distance plus its least
 * price is far below any real cost, and rules nothing out. A plane follows that slope. Prices never fall, so an old
 * plane stays true, and only grows slack.
 */
export class PricePlanes {
  readonly #lots: PointTree;
  readonly #market: Market;
  /** Three numbers per node: the plane's height at the centre of the box, and its slopes in x and y. */
  readonly #planes: Float64Array;
  /** By node: the visits until its plane is fitted anew. One per lot keeps the cost of fitting constant per visit. */
  readonly #visitsLeft: Int32Array;

  constructor(lots: PointTree, market: Market) {
    this.#lots = lots;
    this.#market = market;
    this.#planes = new Float64Array(6 * lots.firstLeaf);
    this.#visitsLeft = lots.end.map((end, node) => end - lots.start[node]);
  }

  /** No lot of the node costs less from (x, y). Distance is convex, so it lies above its tangent plane at the centre. */
  leastCost(node: number, x: number, y: number): number {
    const { box } = this.#lots;
    const planes = this.#planes;
    const halfLength = (box[4 * node + 2] - box[4 * node]) / 2;
    const halfWidth = (box[4 * node + 3] - box[4 * node + 1]) / 2;
    const dx = box[4 * node] - x + halfLength;
    const dy = box[4 * node + 1] - y + halfWidth;
    const metres = distance(dx, dy);
    const perMetre = metres > 0 ? 1 / metres : 0;
    const slopeX = dx * perMetre + planes[3 * node + 1];
    const slopeY = dy * perMetre + planes[3 * node + 2];
    const fallToCorner = Math.abs(slopeX) * halfLength + Math.abs(slopeY) * halfWidth;
    return metres + planes[3 * node] - fallToCorner - ROUNDING * (metres + halfLength + halfWidth);
  }

  noteVisit(node: number): void {
    if (--this.#visitsLeft[node] > 0) return;
    this.#visitsLeft[node] = this.#lots.end[node] - this.#lots.start[node];
    this.#fitSlopes(node);
    this.#fitHeight(node);
  }

  /** By least squares. Any slopes would be true; these only make the plane snug. */
  #fitSlopes(node: number): void {
    const { x, y, start, end } = this.#lots;
    const first = start[node];
    const count = end[node] - first;
    let sumX = 0;
    let sumY = 0;
    for (let lot = first; lot < end[node]; lot++) {
      sumX += x[lot] - x[first];
      sumY += y[lot] - y[first];
    }
    const meanX = x[first] + sumX / count;
    const meanY = y[first] + sumY / count;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    let xPrice = 0;
    let yPrice = 0;
    for (let lot = first; lot < end[node]; lot++) {
      const dx = x[lot] - meanX;
      const dy = y[lot] - meanY;
      const price = this.#market.price(lot) - this.#market.price(first);
      xx += dx * dx;
      xy += dx * dy;
      yy += dy * dy;
      xPrice += dx * price;
      yPrice += dy * price;
    }
    const ridge = (xx + yy) * RIDGE;
    const determinant = (xx + ridge) * (yy + ridge) - xy * xy;
    this.#planes[3 * node + 1] = limitSlope((xPrice * (yy + ridge) - yPrice * xy) / determinant);
    this.#planes[3 * node + 2] = limitSlope((yPrice * (xx + ridge) - xPrice * xy) / determinant);
  }

  /** As high as the plane can be with no price below it. */
  #fitHeight(node: number): void {
    const { x, y, box, start, end } = this.#lots;
    const planes = this.#planes;
    const halfLength = (box[4 * node + 2] - box[4 * node]) / 2;
    const halfWidth = (box[4 * node + 3] - box[4 * node + 1]) / 2;
    let height = Infinity;
    for (let lot = start[node]; lot < end[node]; lot++) {
      const dx = x[lot] - box[4 * node] - halfLength;
      const dy = y[lot] - box[4 * node + 1] - halfWidth;
      height = Math.min(height, this.#market.price(lot) - planes[3 * node + 1] * dx - planes[3 * node + 2] * dy);
    }
    planes[3 * node] = height;
  }
}

/** Distance changes by at most a metre per metre, so a steeper plane gains nothing. Lots at one position give NaN. */
function limitSlope(slope: number): number {
  return Math.max(-1, Math.min(1, slope)) || 0;
}

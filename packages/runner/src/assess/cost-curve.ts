import { type BarrierGraph, LIMITS } from '@cordon/core';
import { barrierPrices } from '@cordon/exact';

/** The fewest mobiles for k = 1, 2, …, extended while `wantsMore` and a further barrier is possible within the limits. */
export function costCurveWhile(graph: BarrierGraph, wantsMore: (curve: readonly number[]) => boolean): number[] {
  const mostBarriers = Math.min(LIMITS.k, Math.floor(LIMITS.directMobiles / graph.directWeight));
  const curve: number[] = [];
  for (const price of barrierPrices(graph)) {
    curve.push((curve.at(-1) ?? 0) + price);
    if (curve.length === mostBarriers || !wantsMore(curve)) break;
  }
  return curve;
}

/** How many barriers this many mobiles complete, wherever they must go. */
export function barriersWithin(curve: readonly number[], mobileCount: number): number {
  return curve.findLastIndex((cost) => cost <= mobileCount) + 1;
}

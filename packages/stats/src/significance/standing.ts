import type { Entry } from '../grouping/contests.ts';
import { sum } from '../methods/descriptive.ts';

/** How a solver did on one scenario, in whole numbers, so that equal means compare as equal. */
export interface Standing {
  readonly attempts: number;
  readonly plans: number;
  readonly totalMobiles: number;
}

export function standingOf({ scores }: Entry): Standing {
  const counts = scores.filter(Number.isFinite);
  return { attempts: scores.length, plans: counts.length, totalMobiles: sum(counts) };
}

/**
 * First minus second, in mean mobiles. A smaller share of plans loses by more than any number of mobiles:
 * otherwise a solver could better its mean by failing wherever it would have done badly.
 */
export function difference(first: Standing, second: Standing): number {
  const reliability = second.plans * first.attempts - first.plans * second.attempts;
  if (reliability !== 0) return reliability * Infinity;
  if (first.plans === 0) return 0;
  return (first.totalMobiles * second.plans - second.totalMobiles * first.plans) / (first.plans * second.plans);
}

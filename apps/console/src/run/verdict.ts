import type { ResultDocument } from '@/api/documents.ts';
import { countOf, formatMetres, formatNumber } from '@/text/numbers.ts';

/** What mobiles are sent to their targets for. */
export const OBJECTIVES = {
  TOTAL: 'The least distance in all',
  MAX: 'The shortest longest move',
  NONE: 'No moves, only targets',
};

interface Score {
  /** Null when no plan exists. */
  readonly mobileCount?: number | null;
  readonly lowerBound?: number | null;
}

export interface Verdict {
  readonly words: string;
  readonly tone: 'good' | 'warn' | 'bad' | 'neutral';
}

/** How good a finished run's plan is. */
export function verdictOf({ mobileCount, lowerBound }: Score): Verdict {
  if (mobileCount == null) return { words: 'No plan exists', tone: 'bad' };
  if (mobileCount === 0) return { words: 'No mobile is needed', tone: 'good' };
  const mobiles = countOf(mobileCount, 'mobile');
  if (lowerBound == null) return { words: mobiles, tone: 'neutral' };
  return mobileCount === lowerBound
    ? { words: `${mobiles}, proven least`, tone: 'good' }
    : { words: `${mobiles}, which is ${formatNumber(mobileCount - lowerBound)} above the optimum`, tone: 'warn' };
}

/** What the plan asks of the fleet, or what the fleet lacks. */
export function describeRelocation(relocation: NonNullable<ResultDocument['relocation']>): string {
  const { moves, totalDistance, maxDistance, unfilled, reachableK } = relocation;
  if (unfilled > 0) {
    const lack = `The fleet leaves ${countOf(unfilled, 'target')} unfilled.`;
    if (reachableK === undefined) return lack;
    return `${lack} It can complete ${reachableK === 0 ? 'no barrier' : countOf(reachableK, 'barrier')}.`;
  }
  if (moves.length === 0) return 'Every mobile stays where it is.';
  if (moves.length === 1) return `It travels ${formatMetres(totalDistance)}.`;
  return `They travel ${formatMetres(totalDistance)} in all, and none more than ${formatMetres(maxDistance)}.`;
}

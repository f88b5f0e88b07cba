import type { AssessmentFragment } from '@/generated/graphql.ts';
import { countOf, formatNumber } from '@/text/numbers.ts';

interface Figure {
  readonly value: string;
  readonly note: string;
}

export function standingFigure({ standingBarriers, k }: AssessmentFragment): Figure {
  const short = k - standingBarriers;
  return {
    value: countOf(standingBarriers, 'barrier'),
    note: short > 0 ? `${formatNumber(short)} short, with no mobile moved` : 'Enough, with no mobile moved',
  };
}

export function neededFigure({ mobileCount }: AssessmentFragment): Figure {
  return mobileCount === null
    ? { value: 'No plan exists', note: 'Each barrier needs a usable sensor' }
    : { value: countOf(mobileCount, 'mobile'), note: 'Proven least' };
}

export function fleetFigure({ fleet }: AssessmentFragment): Figure {
  if (!fleet) return { value: 'No fleet', note: 'Plans say where mobiles must stand' };
  const { mobiles, lacking, reachableK } = fleet;
  const shortfall = lacking ? `, ${formatNumber(lacking)} too few` : '';
  return { value: countOf(reachableK, 'barrier'), note: `With its ${countOf(mobiles, 'mobile')}${shortfall}` };
}

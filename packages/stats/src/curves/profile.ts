import type { Contest, Entry } from '../grouping/contests.ts';
import { mean } from '../methods/descriptive.ts';
import type { ProfileMetric, ProfilePoint } from '../model/curves.ts';
import { cumulativeShares } from './steps.ts';

/** Dolan and Moré's performance profiles, over contests that all have the same contenders. */
export function profilesOf(contests: readonly Contest[]): ProfilePoint[] {
  return [...profileOf(contests, 'mobiles', meanMobiles), ...profileOf(contests, 'time', meanTimeIfOptimal)];
}

function profileOf(
  contests: readonly Contest[],
  metric: ProfileMetric,
  costOf: (entry: Entry) => number,
): ProfilePoint[] {
  const ratios = contests.map(({ contenders }) => ratiosToBest(contenders.map(costOf)));
  return (contests.at(0)?.contenders ?? []).flatMap(({ setting }, index) =>
    cumulativeShares(ratios.map((ofContest) => ofContest[index])).map(({ value, share }) => ({
      solver: setting.label,
      metric,
      ratio: value,
      share,
    })),
  );
}

/** No multiple of a best of 0 reaches anything but 0. */
function ratiosToBest(costs: readonly number[]): number[] {
  const best = costs.reduce((least, cost) => Math.min(least, cost));
  return costs.map((cost) => {
    if (cost === Infinity) return Infinity;
    if (cost === best) return 1;
    return best > 0 ? cost / best : Infinity;
  });
}

function meanMobiles({ scores }: Entry): number {
  return mean(scores) ?? Infinity;
}

function meanTimeIfOptimal({ attempts, scores }: Entry): number {
  const alwaysOptimal = attempts.every(({ lowerBound }, index) => scores[index] === lowerBound);
  return alwaysOptimal ? (mean(attempts.map(({ solveMs }) => solveMs)) ?? Infinity) : Infinity;
}

import type { Entry } from '../grouping/contests.ts';
import type { TimeToTargetPoint } from '../model/curves.ts';
import { progressOf } from './progress.ts';
import { cumulativeShares } from './steps.ts';

const TARGET_PERCENTAGES = [0, 5, 10];

/** `entries` are all those of one setting. */
export function timeToTargetOf(entries: readonly Entry[]): TimeToTargetPoint[] {
  const solver = entries[0].setting.label;
  const runs = entries.flatMap(({ attempts }) =>
    attempts.map((run) => ({ optimum: run.lowerBound ?? -Infinity, progress: progressOf(run) })),
  );
  return TARGET_PERCENTAGES.flatMap((percentage) => {
    const times = runs.map(
      ({ optimum, progress }) =>
        progress.find(({ best }) => 100 * best <= (100 + percentage) * optimum)?.ms ?? Infinity,
    );
    return cumulativeShares(times).map(({ value, share }) => ({
      solver,
      targetGap: percentage / 100,
      ms: value,
      share,
    }));
  });
}

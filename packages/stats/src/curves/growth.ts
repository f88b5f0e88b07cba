import { groupBy } from '../grouping/group-by.ts';
import { mean, sum } from '../methods/descriptive.ts';
import type { ComparisonRow } from '../model/comparison.ts';
import type { GrowthAxis, GrowthPoint } from '../model/curves.ts';
import { meanGapOf } from '../summary/rows.ts';
import { thin } from './steps.ts';

/** `rows` are all those of one setting. */
export function growthOf(rows: readonly ComparisonRow[]): GrowthPoint[] {
  const feasible = rows.filter(({ scenario }) => !scenario.infeasible);
  return [...growthAlong('sensorCount', 'k', feasible), ...growthAlong('k', 'sensorCount', feasible)];
}

function growthAlong(axis: GrowthAxis, held: GrowthAxis, rows: readonly ComparisonRow[]): GrowthPoint[] {
  return sortedGroups(rows, held).flatMap(([fixed, series]) => {
    const sizes = sortedGroups(series, axis);
    if (sizes.length < 2) return [];
    return thin(sizes).map(([x, alike]) => {
      // The optimum is averaged over the same scenarios as the mean, so that the two can be drawn together.
      const solved = alike.filter((row) => row.solved > 0);
      return {
        axis,
        fixed,
        x,
        solver: alike[0].solver,
        scenarios: solved.length,
        unsolved: sum(alike.map(({ failed, declined }) => failed + declined)),
        mean: mean(solved.map((row) => row.mean)),
        optimum: mean(solved.map(({ scenario }) => scenario.optimum)),
        meanGap: meanGapOf(solved),
        meanSolveMs: mean(solved.map(({ meanSolveMs }) => meanSolveMs)),
      };
    });
  });
}

function sortedGroups(rows: readonly ComparisonRow[], axis: GrowthAxis): [number, ComparisonRow[]][] {
  return [...groupBy(rows, ({ scenario }) => scenario[axis])].sort(([first], [second]) => first - second);
}

import type { Entry } from '../grouping/contests.ts';
import { mean } from '../methods/descriptive.ts';
import type { ComparedSolver, ComparisonRow } from '../model/comparison.ts';
import { countOutcomes } from './outcomes.ts';
import { meanGapOf } from './rows.ts';

/** `entries` and `rows` are all those of one setting. */
export function summariseSolver(
  entries: readonly Entry[],
  rows: readonly ComparisonRow[],
  meanRank: number | null,
): ComparedSolver {
  return {
    ...entries[0].setting,
    ...countOutcomes(entries),
    meanRank,
    meanGap: meanGapOf(rows),
    meanSolveMs: mean(rows.map(({ meanSolveMs }) => meanSolveMs)),
  };
}

import { type Entry, scoreOf } from '../grouping/contests.ts';
import { groupBy } from '../grouping/group-by.ts';
import { ascending, mean, quantile, sampleDeviation } from '../methods/descriptive.ts';
import type { ComparedScenario, ComparisonRow } from '../model/comparison.ts';
import type { RunRecord } from '../model/run-record.ts';
import { countOutcomes } from './outcomes.ts';

const MOST_REASONS = 3;

export function summariseEntry(scenario: ComparedScenario, entry: Entry, rank: number | null): ComparisonRow {
  const { optimum } = scenario;
  const solved = entry.runs.filter(({ outcome }) => outcome === 'solved');
  const counts = solved.map(scoreOf);
  const sorted = ascending(counts);
  const meanExcess = optimum === null ? null : mean(counts.map((count) => count - optimum));
  return {
    scenario,
    solver: entry.setting.label,
    decoder: entry.setting.decoder,
    ...countOutcomes([entry]),
    rank,
    best: sorted.at(0) ?? null,
    worst: sorted.at(-1) ?? null,
    mean: mean(counts),
    deviation: sampleDeviation(counts),
    lowerQuartile: quantile(sorted, 0.25),
    median: quantile(sorted, 0.5),
    upperQuartile: quantile(sorted, 0.75),
    meanExcess,
    meanGap: gapOf(meanExcess, optimum),
    meanSolveMs: mean(solved.map(({ solveMs }) => solveMs)),
    meanEvaluations: mean(solved.map(({ evaluations }) => evaluations)),
    meanIterations: mean(solved.map(({ iterations }) => iterations)),
    meanBestIteration: mean(solved.map(({ bestIteration }) => bestIteration)),
    reasons: commonestReasons(entry.runs),
  };
}

/** Leaves out every optimum of 0, reached or not: to leave out only the misses would reward them. */
export function meanGapOf(rows: readonly ComparisonRow[]): number | null {
  return mean(rows.filter(({ scenario }) => scenario.optimum !== 0).map(({ meanGap }) => meanGap));
}

export function commonestReasons(runs: readonly RunRecord[]): string[] {
  const reasons = runs.flatMap(({ outcome, reason }) => (reason && outcome !== 'cancelled' ? [reason] : []));
  return [...groupBy(reasons, (reason) => reason).values()]
    .sort((first, second) => second.length - first.length)
    .slice(0, MOST_REASONS)
    .map(([reason]) => reason);
}

function gapOf(excess: number | null, optimum: number | null): number | null {
  if (excess === 0) return 0;
  return excess !== null && optimum !== null && optimum > 0 ? excess / optimum : null;
}

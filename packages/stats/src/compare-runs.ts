import { convergenceOf } from './curves/convergence.ts';
import { growthOf } from './curves/growth.ts';
import { profilesOf } from './curves/profile.ts';
import { timeToTargetOf } from './curves/time-to-target.ts';
import { groupRuns } from './grouping/contests.ts';
import { groupBy } from './grouping/group-by.ts';
import type { Comparison } from './model/comparison.ts';
import type { RunRecord } from './model/run-record.ts';
import { ALPHA } from './significance/finding.ts';
import { MOST_SOLVERS_FOR_ALL_PAIRS, testOverall, testScenario } from './significance/pair-tests.ts';
import { rankSolvers } from './significance/ranking.ts';
import { summariseEntry } from './summary/rows.ts';
import { summariseSolver } from './summary/solvers.ts';
import { writeNotes } from './words/notes.ts';
import { reachVerdict } from './words/verdict.ts';

/** Summarises, ranks and tests finished runs. docs/comparisons.md gives the method of each figure. */
export function compareRuns(runs: readonly RunRecord[]): Comparison {
  const { settings, contests } = groupRuns(runs);
  const ranking = rankSolvers(contests);
  const scenarios = contests.map(({ scenario }) => scenario);
  const rows = contests.flatMap(({ scenario, entries }) =>
    entries.map((entry) => summariseEntry(scenario, entry, ranking.ranks.get(entry) ?? null)),
  );

  const allEntries = contests.flatMap(({ entries }) => entries);
  const entriesOf = groupBy(allEntries, ({ setting }) => setting.label);
  const rowsOf = groupBy(rows, ({ solver }) => solver);
  const meanRanks = new Map(ranking.order.map(({ solver, meanRank }) => [solver, meanRank]));
  const solvers = settings.map(({ label }) =>
    summariseSolver(entriesOf.get(label)!, rowsOf.get(label)!, meanRanks.get(label) ?? null),
  );

  const leader =
    settings.length > MOST_SOLVERS_FOR_ALL_PAIRS ? (ranking.order.at(0)?.solver ?? settings[0].label) : null;
  const scenarioTests = contests.flatMap((contest) => testScenario(contest, leader));
  const overallTests = contests.length > 1 ? testOverall(settings, contests, leader) : [];

  return {
    ...reachVerdict({ scenarios, solvers, scenarioTests, overallTests }, ranking),
    notes: writeNotes(solvers, contests, ranking.complete),
    runCount: runs.length,
    alpha: ALPHA,
    scenarios,
    solvers,
    rows,
    scenarioTests,
    overallTests,
    friedman: ranking.friedman,
    cliques: ranking.cliques,
    convergence: contests.flatMap(({ scenario, contenders }) =>
      contenders.flatMap((entry) => convergenceOf(scenario.id, entry)),
    ),
    growth: settings.flatMap(({ label }) => growthOf(rowsOf.get(label)!)),
    timeToTarget: settings.flatMap(({ label }) => timeToTargetOf(entriesOf.get(label)!)),
    profile: profilesOf(ranking.complete),
  };
}

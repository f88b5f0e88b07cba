import { countOf, formatCount } from '@cordon/core';
import type { Contest, Entry } from '../grouping/contests.ts';
import { groupBy } from '../grouping/group-by.ts';
import type { ComparedSolver } from '../model/comparison.ts';
import { MOST_SOLVERS_FOR_ALL_PAIRS } from '../significance/pair-tests.ts';
import { commonestReasons } from '../summary/rows.ts';
import { listOf } from './phrases.ts';

const LONGEST_REASON = 200;

export function writeNotes(
  solvers: readonly ComparedSolver[],
  contests: readonly Contest[],
  complete: readonly Contest[],
): string[] {
  const entries = contests.flatMap((contest) => contest.entries);
  const solversWith = (count: 'cancelled' | 'selfReported'): string[] =>
    solvers.filter((solver) => solver[count] > 0).map(({ label }) => label);
  const scenariosWhere = (holds: (contest: Contest) => boolean): string[] =>
    contests.filter(holds).map(({ scenario }) => scenario.label);
  const ranked = new Set(complete);
  const repeating = new Set(entries.filter(repeatsSeed).map(({ setting }) => setting.label));

  const caveats: [string[], string][] = [
    [solversWith('cancelled'), 'Cancelled runs are counted, but are in no figure, rank or test'],
    [solversWith('selfReported'), 'Some times are self-reported, not measured by Cordon'],
    [[...repeating], 'Some runs repeat a seed, so the tests on their scenario overstate the evidence'],
    [
      scenariosWhere(({ scenario }) => scenario.optimum === 0),
      'An optimum of 0 gives no relative gap, so it is left out of mean gaps, and a miss is shown in mobiles',
    ],
    [scenariosWhere(({ scenario }) => scenario.infeasible), 'Infeasible, and so in no rank or test'],
    [
      scenariosWhere((contest) => !contest.scenario.infeasible && !ranked.has(contest)),
      'Not run by every solver, and so left out of the mean ranks',
    ],
  ];
  return [
    ...describeFailures(entries),
    ...caveats.filter(([names]) => names.length > 0).map(([names, caveat]) => `${caveat}: ${listOf(names)}.`),
    ...(solvers.length > MOST_SOLVERS_FOR_ALL_PAIRS
      ? [`With over ${MOST_SOLVERS_FOR_ALL_PAIRS} solvers, each is tested against the leader alone.`]
      : []),
  ];
}

function describeFailures(entries: readonly Entry[]): string[] {
  const failures = [...groupBy(entries, ({ setting }) => setting.label)].flatMap(([solver, own]) => {
    const runs = own.flatMap((entry) => entry.runs);
    return (['failed', 'declined'] as const).flatMap((outcome) => {
      const ended = runs.filter((run) => run.outcome === outcome);
      if (ended.length === 0) return [];
      const reasons = commonestReasons(ended);
      const why = reasons.length > 0 ? `${reasons.length > 1 ? ', for example' : ''}: ${shorten(reasons[0])}` : '.';
      return [`${solver} ${outcome} ${formatCount(ended.length)} of ${countOf(runs.length, 'run')}${why}`];
    });
  });
  const rule = 'Means cover solved runs only. In ranks and tests, a failed or declined run loses to every plan.';
  return failures.length > 0 ? [...failures, rule] : [];
}

function shorten(reason: string): string {
  return reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON).toWellFormed()}…` : reason;
}

/** A plan computed elsewhere may carry any seed. */
function repeatsSeed({ attempts }: Entry): boolean {
  const seeds = attempts.filter(({ selfReported }) => !selfReported).map(({ seed }) => seed);
  return new Set(seeds).size < seeds.length;
}

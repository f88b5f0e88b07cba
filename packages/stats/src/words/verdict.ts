import { countOf, formatCount } from '@cordon/core';
import { groupBy } from '../grouping/group-by.ts';
import type { Comparison } from '../model/comparison.ts';
import type { PairTest } from '../model/significance.ts';
import type { SolverRanking } from '../significance/ranking.ts';
import { listOf, stateP } from './phrases.ts';

type Evidence = Pick<Comparison, 'scenarios' | 'solvers' | 'scenarioTests' | 'overallTests'>;
type Verdict = Pick<Comparison, 'verdict' | 'winner'>;
type Lead = 'sure' | 'reversed' | 'unsure' | 'untestable';

export function reachVerdict(evidence: Evidence, ranking: SolverRanking): Verdict {
  const obstacle = whyNoContest(evidence, ranking);
  if (obstacle !== null) return { verdict: obstacle, winner: null };

  const { order, complete } = ranking;
  const leaders = order.filter(({ meanRank }) => meanRank === order[0].meanRank).map(({ solver }) => solver);
  const rivals = order.slice(leaders.length).map(({ solver }) => solver);
  const { id, label } = complete[0].scenario;
  const across = complete.length > 1;
  const where = across ? `across ${countOf(complete.length, 'scenario')}` : `on ${label}`;
  if (rivals.length === 0) return { verdict: `No solver won: ${listOf(leaders)} ranked level ${where}.`, winner: null };

  const tests = across ? evidence.overallTests : evidence.scenarioTests.filter(({ scenarioId }) => scenarioId === id);
  const byRival = testsAgainst(new Set(leaders), tests);
  const leads = groupBy(rivals, (rival) => leadOver(rival, byRival.get(rival) ?? []));
  const alone = leaders.length === 1;
  if (alone && leads.get('sure')?.length === rivals.length) {
    const largestP = [...byRival.values()].flat().reduce((largest, { adjustedP }) => Math.max(largest, adjustedP), 0);
    const method = across ? 'Wilcoxon' : 'Mann-Whitney';
    const certainty = rivals.length > 1 ? `Holm-corrected ${method}, weakest` : `${method},`;
    const verdict = `${leaders[0]} won ${where}, significantly ahead of ${listOf(rivals)} (${certainty} ${stateP(largestP)}).`;
    return { verdict, winner: leaders[0] };
  }

  const opening = `${listOf(leaders)} ${alone ? 'ranked first' : 'shared first place'} ${where}`;
  const aside = across && alone ? describeSweeps(leaders[0], rivals.length, evidence) : '';
  return { verdict: `${opening}${describeLeads(leads, across ? 'scenarios' : 'runs')}${aside}.`, winner: null };
}

function whyNoContest({ scenarios, solvers }: Evidence, { order }: SolverRanking): string | null {
  if (solvers.length === 0) return 'There are no finished runs to compare.';
  if (scenarios.every(({ infeasible }) => infeasible)) return 'No solver won: every scenario is infeasible.';
  if (solvers.every(({ solved }) => solved === 0)) return 'No solver won: no run gave a plan.';
  if (order.length === 0) return 'No scenario was run by every solver, so they cannot be ranked.';
  if (order.length > 1) return null;
  const { label, optimal, runs } = solvers.find((solver) => solver.label === order[0].solver)!;
  return `${label} had no rival; it reached the optimum in ${formatCount(optimal)} of ${countOf(runs, 'run')}.`;
}

/** The tests between a leader and a rival, by rival. */
function testsAgainst(leaders: ReadonlySet<string>, tests: readonly PairTest[]): Map<string, PairTest[]> {
  return groupBy(
    tests.filter(({ first, second }) => leaders.has(first) !== leaders.has(second)),
    ({ first, second }) => (leaders.has(first) ? second : first),
  );
}

function leadOver(rival: string, tests: readonly PairTest[]): Lead {
  if (tests.some(({ better }) => better === rival)) return 'reversed';
  if (tests.some(({ finding }) => finding === 'inconclusive')) return 'unsure';
  return tests.length > 0 && tests.every(({ finding }) => finding === 'significant') ? 'sure' : 'untestable';
}

function describeLeads(leads: ReadonlyMap<Lead, string[]>, samples: string): string {
  const clause = (lead: Lead, phrase: (rivals: string) => string): string[] => {
    const rivals = leads.get(lead);
    return rivals ? [phrase(listOf(rivals))] : [];
  };
  const doubts = [
    ...clause('reversed', (rivals) => `${rivals} did better head to head`),
    ...clause('unsure', (rivals) => `the lead over ${rivals} could be chance`),
    ...clause('untestable', (rivals) => `there are too few ${samples} to be sure of the lead over ${rivals}`),
  ];
  const sure = clause('sure', (rivals) => `, significantly ahead of ${rivals}`).join('');
  return doubts.length > 0 ? `${sure}, but ${doubts.join(', and ')}` : sure;
}

/** A few scenarios prove nothing about others, but many runs may still settle each of them. */
function describeSweeps(leader: string, rivals: number, { scenarioTests }: Evidence): string {
  const wins = scenarioTests.filter(({ better }) => better === leader);
  const sweeps = [...groupBy(wins, ({ scenarioId }) => scenarioId).values()].filter((won) => won.length === rivals);
  return sweeps.length > 0 ? `; taken one by one, it won ${countOf(sweeps.length, 'scenario')} significantly` : '';
}

import type { Contest, Entry, Setting } from '../grouping/contests.ts';
import { mean } from '../methods/descriptive.ts';
import { criticalDifference, friedman } from '../methods/friedman.ts';
import { rank } from '../methods/ranks.ts';
import type { Clique, FriedmanTest } from '../model/significance.ts';
import { ALPHA, findingOf } from './finding.ts';
import { difference, standingOf } from './standing.ts';

export interface SolverRanking {
  /** Each contender's rank on its own scenario. */
  readonly ranks: ReadonlyMap<Entry, number>;
  /** The contests that every ranked solver attempted, over which ranks are averaged. */
  readonly complete: readonly Contest[];
  /** Best first. Empty when no contest is complete. */
  readonly order: readonly { readonly solver: string; readonly meanRank: number }[];
  readonly friedman: FriedmanTest | null;
  readonly cliques: Clique[];
}

export function rankSolvers(contests: readonly Contest[]): SolverRanking {
  const ranks = new Map<Entry, number>();
  const contending = new Set<Setting>();
  for (const { contenders } of contests) {
    const places = rank(contenders.map(standingOf), difference).ranks;
    for (const [index, entry] of contenders.entries()) {
      ranks.set(entry, places[index]);
      contending.add(entry.setting);
    }
  }

  const complete = contests.filter(({ contenders }) => contenders.length > 0 && contenders.length === contending.size);
  const blocks = complete.map(({ contenders }) => contenders.map((entry) => ranks.get(entry)!));
  const order = (complete.at(0)?.contenders ?? [])
    .map(({ setting }, index) => ({ solver: setting.label, meanRank: mean(blocks.map((block) => block[index]))! }))
    .sort((first, second) => first.meanRank - second.meanRank);

  const test = blocks.length > 1 && order.length > 1 ? testRanks(blocks) : null;
  return { ranks, complete, order, friedman: test, cliques: test ? findCliques(order, test) : [] };
}

function testRanks(blocks: readonly number[][]): FriedmanTest {
  const solvers = blocks[0].length;
  const { statistic, p, leastP } = friedman(blocks);
  return {
    scenarios: blocks.length,
    statistic,
    degreesOfFreedom: solvers - 1,
    p,
    // On very few scenarios the approximation gives a p that no exact count could.
    finding: findingOf(Math.max(p, leastP), leastP),
    criticalDifference: criticalDifference(solvers, blocks.length, ALPHA),
  };
}

/** The longest stretches of solvers within the critical difference. Nemenyi separates none unless Friedman does. */
function findCliques(order: SolverRanking['order'], test: FriedmanTest): Clique[] {
  const reach = test.finding === 'significant' ? test.criticalDifference : Infinity;
  const cliques: Clique[] = [];
  let end = 0;
  for (const [start, { meanRank }] of order.entries()) {
    const previousEnd = end;
    while (end < order.length && order[end].meanRank - meanRank <= reach) end++;
    if (end === previousEnd || end - start < 2) continue;
    const solvers = order.slice(start, end).map(({ solver }) => solver);
    cliques.push({ solvers, fromRank: meanRank, toRank: order[end - 1].meanRank });
  }
  return cliques;
}

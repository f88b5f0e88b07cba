import { groupBy } from '../grouping/group-by.ts';
import type { Comparison } from '../model/comparison.ts';
import type { OverallTest, PairTest, ScenarioTest } from '../model/significance.ts';
import { formatP } from '../words/phrases.ts';
import { decimal } from './figures.ts';
import { type Column, type Table, tabulate } from './table.ts';

export function overallTestsTable({ overallTests, alpha }: Comparison): Table {
  const columns = pairColumns<OverallTest>('scenarios', [
    { header: 'won/tied/lost', cell: ({ wins, ties, losses }) => `${wins}/${ties}/${losses}` },
    { header: 'W', cell: ({ statistic }) => decimal(statistic, 1) },
  ]);
  return {
    title: 'Wilcoxon signed-rank tests across scenarios',
    ...tabulate(columns, [[null, overallTests]]),
    notes: [`Two-sided, at ${alpha}. Won/tied/lost: scenarios, for the first of the pair.`],
  };
}

export function scenarioTestsTable({ scenarios, scenarioTests, alpha }: Comparison): Table {
  const columns = pairColumns<ScenarioTest>('runs', [
    { header: 'A12', cell: ({ a12 }) => decimal(a12, 2) },
    { header: 'U', cell: ({ statistic }) => decimal(statistic, 1) },
  ]);
  const byScenario = groupBy(scenarioTests, ({ scenarioId }) => scenarioId);
  const tested = scenarios.filter(({ id }) => byScenario.has(id));
  return {
    title: 'Mann-Whitney tests on each scenario',
    ...tabulate(
      columns,
      tested.map(({ id, label }) => [label, byScenario.get(id)!]),
    ),
    notes: [
      `Two-sided, at ${alpha}. A12: the chance that a run of the first beats one of the second, ties counting half.`,
    ],
  };
}

function pairColumns<Test extends PairTest>(samples: string, own: readonly Column<Test>[]): Column<Test>[] {
  return [
    { header: 'pair', align: 'left', cell: ({ first, second }) => `${first} vs ${second}` },
    ...own,
    { header: 'p', cell: ({ p }) => formatP(p) },
    { header: 'Holm p', cell: ({ adjustedP }) => formatP(adjustedP) },
    { header: 'finding', align: 'left', cell: (test) => describeFinding(test, samples) },
  ];
}

function describeFinding({ finding, better, first }: PairTest, samples: string): string {
  if (finding === 'significant') return `${better === first ? 'first' : 'second'} is better`;
  return finding === 'insufficient' ? `too few ${samples}` : 'not significant';
}

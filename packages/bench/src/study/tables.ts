import type { ComparedScenario } from '@cordon/stats';
import { type ByExperiment, type Contender, type Decoder, searchesWith } from './experiments.ts';
import type { Findings } from './findings.ts';
import { percent, ratio, table } from './markdown.ts';

const SEARCHES = [...searchesWith('paper'), ...searchesWith('guided')];

export const TIMED: readonly Contender[] = [
  'rsmn-ilp/paper',
  'rsmn-ilp/flow',
  'pgsa/paper',
  'pgsa/guided',
  'greedy',
  'exact',
];

export function gapsTable({ grid, barriers, sensors }: ByExperiment<Findings>): string {
  const cell = (findings: Findings, contender: Contender): string => {
    const { meanGap, optimal, runs } = findings.overall(contender);
    return `${percent(meanGap!)} (${optimal} of ${runs})`;
  };
  return table(
    ['solver', '1: the grid', '2: as k grows', '3: as n grows'],
    [...SEARCHES, 'greedy' as const].map((contender) => [
      contender,
      ...[grid, barriers, sensors].map((findings) => cell(findings, contender)),
    ]),
  );
}

/** The paper's table 1. */
export function gridTable(grid: Findings, decoder: Decoder): string {
  const cell = (contender: Contender, scenario: ComparedScenario): string => {
    const { best, mean, worst, meanBestIteration } = grid.row(contender, scenario);
    const iteration = meanBestIteration === null ? '' : ` (${Math.round(meanBestIteration)})`;
    return `${best} / ${mean!.toFixed(2)} / ${worst}${iteration}`;
  };
  return table(
    ['n', 'k', 'exact', 'greedy', ...searchesWith(decoder)],
    grid.scenarios.map((scenario) => [
      scenario.sensorCount,
      scenario.k,
      grid.row('exact', scenario).best!,
      grid.row('greedy', scenario).best!,
      ...searchesWith(decoder).map((contender) => cell(contender, scenario)),
    ]),
  );
}

export function ablationTable(grid: Findings): string {
  const contenders = ['pgsa/paper', 'pgsa/paper, no mutation', 'pgsa/paper, no PSO terms', 'gsa/paper'] as const;
  return table(
    ['solver', 'mean mobiles', 'iteration of the last gain', 'iterations run'],
    contenders.map((contender) => [
      contender,
      grid.mean(contender, 'mean').toFixed(2),
      grid.mean(contender, 'meanBestIteration').toFixed(1),
      grid.mean(contender, 'meanIterations').toFixed(1),
    ]),
  );
}

/** The paper's table 2 or 3: a column for each k, or for each n. */
export function growthTables(findings: Findings, columnOf: (scenario: ComparedScenario) => string): string {
  const tableOf = (
    title: string,
    contenders: readonly Contender[],
    cell: (contender: Contender, scenario: ComparedScenario) => string | number,
  ): string =>
    table(
      [title, ...findings.scenarios.map(columnOf)],
      contenders.map((contender) => [contender, ...findings.scenarios.map((scenario) => cell(contender, scenario))]),
    );
  const counted = ['exact', 'rsmn-ilp/paper', 'rsmn-ilp/flow', 'greedy', ...SEARCHES] as const;
  return [
    tableOf('mean mobiles', counted, (contender, scenario) =>
      Number(findings.row(contender, scenario).mean!.toFixed(1)),
    ),
    tableOf('relative time', TIMED, (contender, scenario) => ratio(findings.relativeTime(contender, scenario))),
  ].join('\n\n');
}

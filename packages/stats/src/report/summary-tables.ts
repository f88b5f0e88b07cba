import { countOf } from '@cordon/core';
import { groupBy } from '../grouping/group-by.ts';
import type { ComparedScenario, ComparedSolver, Comparison, ComparisonRow } from '../model/comparison.ts';
import { describeUnsolved, listOf, stateP } from '../words/phrases.ts';
import { decimal, duration, percentage, whole } from './figures.ts';
import { type Column, type Table, tabulate } from './table.ts';

type Summary = ComparisonRow | ComparedSolver;

export function resultsTable({ rows, solvers }: Comparison): Table {
  const columns: Column<ComparisonRow>[] = [
    { header: 'solver', align: 'left', cell: (row) => row.solver },
    { header: 'runs', cell: (row) => whole(row.runs) },
    { header: 'best', cell: (row) => whole(row.best) },
    { header: 'worst', cell: (row) => whole(row.worst) },
    { header: 'mean', cell: (row) => decimal(row.mean, 2) },
    { header: 'sd', cell: (row) => decimal(row.deviation, 2) },
    { header: 'median', cell: (row) => decimal(row.median, 1) },
    { header: 'gap', cell: gapCell },
    { header: 'hits', cell: hitsCell },
    { header: 'time', cell: timeCell },
    { header: 'evals', cell: (row) => whole(row.meanEvaluations) },
    { header: 'iters', cell: (row) => whole(row.meanIterations) },
    { header: 'to best', cell: (row) => whole(row.meanBestIteration) },
  ];
  const groups = [...groupBy(rows, ({ scenario }) => scenario.id).values()];
  return {
    title: 'Mobiles needed',
    ...tabulate(
      columns,
      groups.map((group) => [describeScenario(group[0].scenario), group]),
      describeUnsolved,
    ),
    notes: [
      'Gap: the mean above the proven optimum. Hits: runs that reached it. Time, evaluations, iterations and iterations to best are means.',
      ...selfReportedNote(solvers),
    ],
  };
}

export function ranksTable(comparison: Comparison): Table {
  const columns: Column<ComparedSolver>[] = [
    { header: 'solver', align: 'left', cell: (solver) => solver.label },
    { header: 'mean rank', cell: (solver) => decimal(solver.meanRank, 2) },
    { header: 'runs', cell: (solver) => whole(solver.runs) },
    { header: 'hits', cell: hitsCell },
    { header: 'mean gap', cell: (solver) => percentage(solver.meanGap) },
    { header: 'mean time', cell: timeCell },
  ];
  const { solvers } = comparison;
  const placeOf = ({ meanRank }: ComparedSolver): number => meanRank ?? solvers.length + 1;
  const bestFirst = solvers.toSorted((first, second) => placeOf(first) - placeOf(second));
  return {
    title: 'Ranks over all scenarios',
    ...tabulate(columns, [[null, bestFirst]], describeUnsolved),
    notes: [...describeFriedman(comparison), ...selfReportedNote(solvers)],
  };
}

function describeScenario({ label, sensorCount, k, optimum, infeasible }: ComparedScenario): string {
  const bound = infeasible ? 'infeasible' : `optimum ${optimum === null ? 'unknown' : whole(optimum)}`;
  return `${label}: ${countOf(sensorCount, 'sensor')}, k = ${k}, ${bound}`;
}

function describeFriedman({ friedman, cliques }: Comparison): string[] {
  if (friedman === null) return [];
  const { scenarios, statistic, degreesOfFreedom, p, finding, criticalDifference } = friedman;
  if (finding === 'insufficient') return [`Friedman: ${countOf(scenarios, 'scenario')} are too few to test the ranks.`];
  const freedom = countOf(degreesOfFreedom, 'degree');
  const test = `Friedman on ${countOf(scenarios, 'scenario')}: chi-square ${statistic.toFixed(2)}, ${freedom} of freedom, ${stateP(p)}`;
  const nemenyi = `Nemenyi critical difference: ${criticalDifference.toFixed(2)}.`;
  if (finding === 'inconclusive') return [`${test}; the ranks could be chance.`, nemenyi];
  const alike = cliques.map(({ solvers }) => listOf(solvers)).join('; ');
  return [
    `${test}; the ranks differ.`,
    `${nemenyi} ${alike ? `It does not separate ${alike}.` : 'It separates every pair.'}`,
  ];
}

function gapCell({ meanGap, meanExcess }: ComparisonRow): string {
  return meanGap === null && meanExcess !== null ? `+${meanExcess.toFixed(2)}` : percentage(meanGap);
}

function hitsCell({ solved, optimal }: Summary): string {
  return solved > 0 ? whole(optimal) : '';
}

function timeCell({ meanSolveMs, selfReported }: Summary): string {
  return `${selfReported > 0 && meanSolveMs !== null ? '*' : ''}${duration(meanSolveMs)}`;
}

function selfReportedNote(solvers: readonly ComparedSolver[]): string[] {
  return solvers.some(({ selfReported }) => selfReported > 0) ? ['* Includes self-reported times.'] : [];
}

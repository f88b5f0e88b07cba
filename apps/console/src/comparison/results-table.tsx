import { type ReactNode, useMemo } from 'react';
import { formatDuration, formatNumber, formatPercent } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { CountBadges } from '@/ui/count-badges.tsx';
import type { Column } from '@/ui/data-table.tsx';
import { LongTable } from '@/ui/long-table.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import type { ComparisonRow as Row } from './findings.ts';
import type { ChartProps } from './series.ts';

const MISHAPS = { failed: 'bad', declined: 'warn', infeasible: 'warn', cancelled: 'neutral' } as const;

type Figure = { [Name in keyof Row]: Row[Name] extends number | null ? Name : never }[keyof Row];

function figure(header: string, name: Figure, decimals = 0): Column<Row> {
  return {
    id: name,
    header,
    numeric: true,
    sortBy: (row) => row[name],
    cell: (row) => formatNumber(row[name], decimals),
  };
}

/** Every run is accounted for, with or without a plan. */
function Runs({ row }: { readonly row: Row }): ReactNode {
  return (
    <span title={row.reasons.join('\n') || undefined} className="inline-flex items-center gap-1.5">
      <CountBadges tones={MISHAPS} counts={row} />
      {formatNumber(row.runs)}
    </span>
  );
}

const FIGURES: Column<Row>[] = [
  { ...figure('Runs', 'runs'), cell: (row) => <Runs row={row} /> },
  {
    id: 'optimum',
    header: 'Optimum',
    numeric: true,
    className: 'text-muted',
    sortBy: ({ scenario }) => scenario.optimum,
    cell: ({ scenario }) => formatNumber(scenario.optimum),
  },
  figure('Best', 'best'),
  figure('Worst', 'worst'),
  figure('Mean', 'mean', 2),
  figure('Deviation', 'deviation', 2),
  {
    ...figure('Gap', 'meanGap'),
    // No percentage can be taken of an optimum of 0.
    cell: ({ meanGap, meanExcess }) =>
      meanGap === null && meanExcess !== null ? `+${formatNumber(meanExcess, 2)}` : formatPercent(meanGap),
  },
  figure('Optimal runs', 'optimal'),
  figure('Iterations to best', 'meanBestIteration'),
  {
    ...figure('Time', 'meanSolveMs'),
    cell: ({ meanSolveMs, selfReported }) => (
      <>
        {selfReported > 0 && <Badge>Self-reported</Badge>} {formatDuration(meanSolveMs)}
      </>
    ),
  },
];

/** The paper's table, with the gap to the proven optimum beside it. */
export function ResultsTable({ findings, series }: ChartProps): ReactNode {
  const columns = useMemo((): Column<Row>[] => {
    const ids = new Map(series.map(({ label, solverId }) => [label, solverId]));
    return [
      {
        id: 'scenario',
        header: 'Scenario',
        className: 'max-w-56 truncate',
        sortBy: ({ scenario }) => scenario.label,
        cell: ({ scenario }) => scenario.label,
      },
      {
        id: 'solver',
        header: 'Solver',
        className: 'max-w-64',
        sortBy: ({ solver }) => solver,
        cell: ({ solver }) => <SolverName id={ids.get(solver)!} label={solver} />,
      },
      ...FIGURES,
    ];
  }, [series]);
  return (
    <Card flush title="Mobiles needed" description="By scenario and solver, over the runs that found a plan.">
      <LongTable
        label="Mobiles needed"
        noun="row"
        pageSize={60}
        columns={columns}
        rows={findings.rows}
        rowId={({ scenario, solver }) => `${scenario.versionId} ${solver}`}
      />
    </Card>
  );
}

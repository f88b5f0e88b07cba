import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { StandingFragment as Solver } from '@/generated/graphql.ts';
import { formatDuration, formatNumber, formatPercent } from '@/text/numbers.ts';
import { solverColour } from '@/theme/palette.ts';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { SolverName } from '@/ui/solver-name.tsx';

graphql(`
  fragment Standing on ComparedSolver {
    label
    solverId
    meanGap
    optimal
    runs
    meanSolveMs
  }
`);

function GapBar({ solver, widest }: { readonly solver: Solver; readonly widest: number }): ReactNode {
  const share = widest > 0 ? (solver.meanGap ?? 0) / widest : 0;
  return (
    <div className="flex items-center gap-2.5">
      <span className="w-12 shrink-0 text-right tabular-nums">{formatPercent(solver.meanGap)}</span>
      <span className="flex-1 border-l border-line-strong py-1">
        <span
          className="block h-2.5 rounded-r-sm"
          style={{ width: `${100 * share}%`, background: solverColour(solver.solverId) }}
        />
      </span>
    </div>
  );
}

/** Each solver's distance from the optimum, the nearest first. */
export function Standings({ solvers }: { readonly solvers: readonly Solver[] }): ReactNode {
  const widest = Math.max(...solvers.map(({ meanGap }) => meanGap ?? 0));
  const columns: Column<Solver>[] = [
    {
      id: 'solver',
      header: 'Solver',
      className: 'max-w-32 sm:max-w-64',
      cell: ({ solverId, label }) => <SolverName id={solverId} label={label} />,
    },
    {
      id: 'gap',
      header: 'Above the optimum',
      className: 'w-2/5',
      cell: (solver) => <GapBar {...{ solver, widest }} />,
    },
    {
      id: 'optimal',
      header: 'Optimal runs',
      numeric: true,
      className: 'max-sm:hidden',
      cell: ({ optimal, runs }) => `${formatNumber(optimal)} of ${formatNumber(runs)}`,
    },
    {
      id: 'time',
      header: 'Mean time',
      numeric: true,
      className: 'max-sm:hidden',
      cell: ({ meanSolveMs }) => formatDuration(meanSolveMs),
    },
  ];
  const rows = solvers.toSorted((a, b) => (a.meanGap ?? Number.MAX_VALUE) - (b.meanGap ?? Number.MAX_VALUE));
  return <DataTable label="Standings" {...{ columns, rows }} rowId={({ label }) => label} />;
}

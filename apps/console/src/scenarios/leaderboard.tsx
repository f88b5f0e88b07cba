import { Columns2, Trophy } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { graphql } from '@/generated/gql.ts';
import type { LeaderboardEntryFragment } from '@/generated/graphql.ts';
import { distinguishingParams } from '@/run/params.ts';
import { formatDuration, formatNumber } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import type { Column } from '@/ui/data-table.tsx';
import { LongTable } from '@/ui/long-table.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { EmptyState } from '@/ui/states.tsx';

graphql(`
  fragment LeaderboardEntry on LeaderboardEntry {
    solver
    solverVersion
    params
    selfReported
    runs
    optimalRuns
    best
    gap
    mean
    meanSolveMs
  }
`);

/** A read-only link is not told which run it was. */
type Entry = LeaderboardEntryFragment & { readonly bestRun?: { readonly id: string } };
type Row = Entry & { readonly place: number; readonly setting: string };

function rowsOf(entries: readonly Entry[]): Row[] {
  const settingOf = ({ solverVersion, params }: Entry): object => ({ version: solverVersion, ...(params as object) });
  return entries.map((entry, index) => ({
    ...entry,
    place: index + 1,
    setting: distinguishingParams(
      settingOf(entry),
      entries.filter(({ solver }) => solver === entry.solver).map(settingOf),
    ),
  }));
}

function Setting({ row: { solver, setting, selfReported, bestRun } }: { readonly row: Row }): ReactNode {
  const name = <SolverName id={solver} />;
  return (
    <span className="flex items-center gap-2 whitespace-nowrap">
      {bestRun ? (
        <Link href={routes.run(bestRun.id)} title="Open its best run" className="row-link">
          {name}
        </Link>
      ) : (
        name
      )}
      <span title={setting} className="max-w-96 truncate text-muted">
        {setting}
      </span>
      {selfReported && <Badge>Self-reported time</Badge>}
    </span>
  );
}

const COLUMNS: Column<Row>[] = [
  {
    id: 'place',
    header: 'Place',
    className: 'w-0 text-muted',
    sortBy: ({ place }) => place,
    cell: ({ place }) => place,
  },
  { id: 'solver', header: 'Solver', sortBy: ({ solver }) => solver, cell: (row) => <Setting row={row} /> },
  { id: 'best', header: 'Best', numeric: true, sortBy: ({ best }) => best, cell: ({ best }) => formatNumber(best) },
  {
    id: 'gap',
    header: 'Above the optimum',
    numeric: true,
    cell: ({ gap }) => (gap === 0 ? <Badge tone="good">Optimal</Badge> : `+${formatNumber(gap)}`),
  },
  { id: 'mean', header: 'Mean', numeric: true, sortBy: ({ mean }) => mean, cell: ({ mean }) => formatNumber(mean, 1) },
  {
    id: 'optimal',
    header: 'Optimal runs',
    numeric: true,
    sortBy: ({ optimalRuns, runs }) => optimalRuns / runs,
    cell: ({ optimalRuns, runs }) => `${formatNumber(optimalRuns)} of ${formatNumber(runs)}`,
  },
  {
    id: 'time',
    header: 'Mean time',
    numeric: true,
    sortBy: ({ meanSolveMs }) => meanSolveMs,
    cell: ({ meanSolveMs }) => formatDuration(meanSolveMs),
  },
];

export function Leaderboard({ entries }: { readonly entries: readonly Entry[] }): ReactNode {
  const leader = entries.at(0)?.bestRun;
  const beside: Column<Row> = {
    id: 'beside',
    header: 'Beside the leader',
    hideHeader: true,
    className: 'w-0',
    cell: ({ bestRun, place }) =>
      place > 1 && (
        <LinkButton small variant="ghost" icon={Columns2} href={routes.plans(leader!.id, bestRun!.id)}>
          Beside the leader
        </LinkButton>
      ),
  };
  return (
    <Card flush title="Leaderboard" description="The mobiles that each solver setting needed on this version.">
      {entries.length === 0 ? (
        <EmptyState icon={Trophy} title="No plans yet">
          Each solver that is run on this version takes its place here.
        </EmptyState>
      ) : (
        <LongTable
          label="Leaderboard"
          noun="setting"
          columns={leader && entries.length > 1 ? [...COLUMNS, beside] : COLUMNS}
          rows={rowsOf(entries)}
          rowId={({ place }) => String(place)}
        />
      )}
    </Card>
  );
}

import { Play } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { graphql } from '@/generated/gql.ts';
import type { RecentRunFragment } from '@/generated/graphql.ts';
import { useCan } from '@/session/team.tsx';
import { formatDuration, formatNumber } from '@/text/numbers.ts';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { RunStateBadge } from '@/ui/run-state-badge.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import type { Scenario } from './scenario-query.ts';

graphql(`
  fragment RecentRun on Run {
    id
    solver
    state
    status
    mobileCount
    solveMs
    createdAt
    scenarioVersion {
      id
      number
    }
  }
`);

const COLUMNS: Column<RecentRunFragment>[] = [
  {
    id: 'solver',
    header: 'Solver',
    cell: ({ id, solver }) => (
      <Link href={routes.run(id)} className="row-link">
        <SolverName id={solver} />
      </Link>
    ),
  },
  { id: 'state', header: 'State', cell: ({ state }) => <RunStateBadge state={state} /> },
  { id: 'version', header: 'Version', numeric: true, cell: ({ scenarioVersion }) => scenarioVersion.number },
  {
    id: 'mobiles',
    header: 'Mobiles',
    numeric: true,
    cell: ({ status, mobileCount }) => (status === 'INFEASIBLE' ? 'No plan' : formatNumber(mobileCount)),
  },
  { id: 'time', header: 'Time', numeric: true, cell: ({ solveMs }) => formatDuration(solveMs) },
  {
    id: 'started',
    header: 'Started',
    numeric: true,
    className: 'text-muted',
    cell: ({ createdAt }) => <Time value={createdAt} />,
  },
];

export function RecentRuns({ scenario: { id, team, runs, runCount } }: { readonly scenario: Scenario }): ReactNode {
  const canRun = useCan('RUN');
  return (
    <Card
      flush
      title="Latest runs"
      actions={
        runCount > 0 && (
          <LinkButton small href={routes.runs(team.id, { scenario: id })}>
            {runCount > runs.nodes.length ? `See all ${formatNumber(runCount)}` : 'Open in the runs table'}
          </LinkButton>
        )
      }
    >
      <DataTable
        label="Latest runs"
        columns={COLUMNS}
        rows={runs.nodes}
        rowId={(run) => run.id}
        empty={
          <EmptyState icon={Play} title="No runs yet">
            {canRun
              ? 'Start a run to get a plan. The exact solver finds the fewest mobiles and proves it.'
              : 'They will appear here once an editor of the team starts one.'}
          </EmptyState>
        }
      />
    </Card>
  );
}

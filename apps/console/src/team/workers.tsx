import { useQuery } from '@apollo/client/react';
import { ServerOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import type { WorkersQuery as WorkersData } from '@/generated/graphql.ts';
import { formatNumber } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';

const WorkersQuery = graphql(`
  query Workers {
    workers {
      id
      name
      threads
      cordonVersion
      startedAt
      solvers
    }
    solvers {
      id
      version
      description
      workers
    }
  }
`);

/** No subscription announces workers. */
const POLL_MS = 10_000;

const WORKER_COLUMNS: Column<WorkersData['workers'][number]>[] = [
  { id: 'name', header: 'Worker', cell: ({ name }) => name, className: 'font-medium whitespace-nowrap' },
  { id: 'threads', header: 'Threads', numeric: true, cell: ({ threads }) => formatNumber(threads) },
  {
    id: 'solvers',
    header: 'Solvers',
    cell: ({ solvers }) => (
      <div className="flex min-w-56 flex-wrap gap-x-4 gap-y-0.5">
        {solvers.map((id) => (
          <SolverName key={id} id={id} />
        ))}
      </div>
    ),
  },
  { id: 'version', header: 'Cordon', cell: ({ cordonVersion }) => cordonVersion },
  { id: 'started', header: 'Started', cell: ({ startedAt }) => <Time value={startedAt} /> },
];

const SOLVER_COLUMNS: Column<WorkersData['solvers'][number]>[] = [
  { id: 'solver', header: 'Solver', cell: ({ id }) => <SolverName id={id} /> },
  { id: 'version', header: 'Version', cell: ({ version }) => version },
  { id: 'description', header: 'What it does', cell: ({ description }) => description, className: 'min-w-64' },
  {
    id: 'workers',
    header: 'Workers',
    numeric: true,
    cell: ({ workers }) => workers || <Badge tone="warn">None</Badge>,
  },
];

const NO_WORKERS = (
  <EmptyState icon={ServerOff} title="No worker is running">
    Runs wait in the queue until one starts. Run <code>cordon worker</code> on any machine that can reach the database.
  </EmptyState>
);

export function Workers(): ReactNode {
  const query = useQuery(WorkersQuery, { pollInterval: POLL_MS });
  if (!query.data)
    return (
      <Card flush title="Workers">
        <QueryState query={query} />
      </Card>
    );
  const { workers, solvers } = query.data;
  return (
    <div className="space-y-5">
      <Card
        flush
        title="Workers"
        description="The machines that solve runs, for every team of this installation."
        actions={<ShowQuery small query={WorkersQuery} />}
      >
        <DataTable label="Workers" columns={WORKER_COLUMNS} rows={workers} rowId={({ id }) => id} empty={NO_WORKERS} />
      </Card>
      <Card
        flush
        title="Solvers"
        description={
          <>
            The operator adds a plugin by naming it in a worker's <code>CORDON_PLUGINS</code>.
          </>
        }
      >
        <DataTable
          label="Solvers"
          columns={SOLVER_COLUMNS}
          rows={solvers}
          rowId={({ id, version }) => `${id} ${version}`}
        />
      </Card>
    </div>
  );
}

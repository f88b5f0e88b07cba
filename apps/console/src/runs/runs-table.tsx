import { useQuery } from '@apollo/client/react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { changedParams, listParams } from '@/run/params.ts';
import { SolversQuery } from '@/run/solvers.ts';
import { useTeam } from '@/session/team.tsx';
import { formatDuration, formatNumber, NO_VALUE } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';
import { type Column, DataTable, type Sort } from '@/ui/data-table.tsx';
import { RunStateBadge } from '@/ui/run-state-badge.tsx';
import { selectionColumn } from '@/ui/selection-column.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { Tags } from '@/ui/tags.tsx';
import { Time } from '@/ui/time.tsx';
import { StateCounts } from './progress.tsx';
import type { Row } from './rows.ts';

function mobilesOf({ run, repeats }: Row): ReactNode {
  if (run.status === 'INFEASIBLE') return 'No plan';
  if (!repeats || repeats.best === repeats.worst) return formatNumber(repeats ? repeats.best : run.mobileCount);
  return (
    <>
      <span className="mr-2 text-muted">
        {formatNumber(repeats.best)}–{formatNumber(repeats.worst)}
      </span>
      {formatNumber(repeats.mean, 1)}
    </>
  );
}

function gapOf({ run, repeats }: Row): ReactNode {
  const [count, bound] = repeats ? [repeats.mean, repeats.lowerBound] : [run.mobileCount, run.lowerBound];
  if (count === null || bound === null) return NO_VALUE;
  return count === bound ? (
    <span className="text-good">Optimal</span>
  ) : (
    `+${formatNumber(count - bound, repeats ? 1 : 0)}`
  );
}

/** The ids of the sortable columns are the API's `RunSort`. */
const COLUMNS: Column<Row>[] = [
  {
    id: 'SCENARIO',
    header: 'Scenario',
    sortBy: 'server',
    className: 'max-w-56 truncate',
    cell: ({ run: { scenario, scenarioVersion: version } }) => (
      <Link className="hover:underline" href={routes.scenario(scenario.id, { version: String(version.number) })}>
        {scenario.name} <span className="text-muted">v{version.number}</span>
      </Link>
    ),
  },
  {
    id: 'STATE',
    header: 'State',
    sortBy: 'server',
    cell: ({ run, repeats }) =>
      repeats ? <StateCounts progress={repeats.progress} /> : <RunStateBadge state={run.state} />,
  },
  { id: 'MOBILE_COUNT', header: 'Mobiles', numeric: true, sortBy: 'server', cell: mobilesOf },
  { id: 'GAP', header: 'Gap', numeric: true, sortBy: 'server', cell: gapOf },
  {
    id: 'SOLVE_MS',
    header: 'Time',
    numeric: true,
    sortBy: 'server',
    cell: ({ run, repeats }) => (
      <>
        {run.selfReported && <Badge>Self-reported</Badge>} {formatDuration(repeats ? repeats.meanSolveMs : run.solveMs)}
      </>
    ),
  },
  {
    id: 'seed',
    header: 'Seed',
    numeric: true,
    className: 'text-muted',
    cell: ({ run, repeats }) => !repeats && run.seed,
  },
  {
    id: 'origin',
    header: 'Experiment and tags',
    className: 'max-w-72 space-x-1.5 truncate',
    cell: ({ run: { experiment, tags } }) => (
      <>
        {experiment && (
          <Link className="text-muted hover:underline" href={routes.experiment(experiment.id)}>
            {experiment.name}
          </Link>
        )}
        <Tags tags={tags} />
      </>
    ),
  },
  {
    id: 'CREATED_AT',
    header: 'Started',
    numeric: true,
    sortBy: 'server',
    className: 'text-muted',
    cell: ({ run }) => <Time value={run.createdAt} />,
  },
];

interface Props {
  readonly rows: readonly Row[];
  readonly sort: Sort;
  readonly onSort: (sort: Sort) => void;
  readonly selected: readonly string[];
  readonly onSelect: (ids: string[]) => void;
}

export function RunsTable({ rows, selected, onSelect, ...sorting }: Props): ReactNode {
  const team = useTeam();
  const solvers = useQuery(SolversQuery).data?.solvers;
  const rowId = ({ run }: Row): string => run.id;
  const solver: Column<Row> = {
    id: 'SOLVER',
    header: 'Solver',
    sortBy: 'server',
    className: 'max-w-72 truncate text-muted',
    cell: ({ run, repeats }) => {
      const schema = solvers?.find(({ id }) => id === run.solver)?.paramsSchema;
      const params = solvers && listParams(changedParams(schema, run.params));
      return (
        <>
          <Link className="row-link" href={repeats ? routes.runs(team.id, { groups: run.id }) : routes.run(run.id)}>
            <SolverName id={run.solver} />
          </Link>{' '}
          <span title={params}>{params}</span>
        </>
      );
    },
  };
  const nameOf = ({ run }: Row): string => `${run.solver} on ${run.scenario.name}`;
  const select = selectionColumn({ rows, rowId, nameOf, selected, onSelect });
  return (
    <DataTable
      label="Runs"
      columns={[select, solver, ...COLUMNS.filter(({ id }) => id !== 'seed' || rows.some((row) => !row.repeats))]}
      {...{ rows, rowId, ...sorting }}
      rowClassName={(row) => selected.includes(rowId(row)) && 'bg-page'}
    />
  );
}

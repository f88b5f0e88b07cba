'use client';

import { useQuery } from '@apollo/client/react';
import { FlaskConical, Plus, SearchX } from 'lucide-react';
import Link from 'next/link';
import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { latestData } from '@/api/latest-data.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { useTeamActivity } from '@/api/use-team-activity.ts';
import { graphql } from '@/generated/gql.ts';
import type { ExperimentFragment } from '@/generated/graphql.ts';
import { StateCounts } from '@/runs/progress.tsx';
import { useCan, useTeam } from '@/session/team.tsx';
import { formatNumber, NO_VALUE } from '@/text/numbers.ts';
import { LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { CursorPager, cursorsParser } from '@/ui/cursor-pager.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Page } from '@/ui/page.tsx';
import { SearchField } from '@/ui/search-field.tsx';
import { SolverName } from '@/ui/solver-name.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { Tags } from '@/ui/tags.tsx';
import { Time } from '@/ui/time.tsx';

const ExperimentsQuery = graphql(`
  query Experiments($team: ID!, $search: String, $first: Int, $after: String) {
    team(id: $team) {
      id
      experiments(search: $search, first: $first, after: $after) {
        totalCount
        nodes {
          ...Experiment
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const PAGE_SIZE = 25;
const VIEW = { search: parseAsString.withDefault(''), after: cursorsParser };

const COLUMNS: Column<ExperimentFragment>[] = [
  {
    id: 'name',
    header: 'Experiment',
    className: 'max-w-96 space-x-1.5 truncate',
    cell: ({ id, name, tags }) => (
      <>
        <Link className="row-link" href={routes.experiment(id)}>
          {name}
        </Link>
        <Tags tags={tags} />
      </>
    ),
  },
  {
    id: 'solvers',
    header: 'Solvers',
    className: 'max-w-80 space-x-3 truncate',
    cell: ({ solvers }) =>
      [...new Set(solvers.map(({ solver }) => solver))].map((id) => <SolverName key={id} id={id} />),
  },
  { id: 'scenarios', header: 'Scenarios', numeric: true, cell: ({ scenarioCount }) => formatNumber(scenarioCount) },
  { id: 'repeats', header: 'Repeats', numeric: true, cell: ({ repeats }) => formatNumber(repeats) },
  { id: 'runs', header: 'Runs', cell: ({ progress }) => <StateCounts progress={progress} /> },
  {
    id: 'by',
    header: 'By',
    className: 'max-w-40 truncate text-muted',
    cell: ({ createdBy }) => createdBy?.name ?? NO_VALUE,
  },
  {
    id: 'started',
    header: 'Started',
    numeric: true,
    className: 'text-muted',
    cell: ({ createdAt }) => <Time value={createdAt} />,
  },
];

export function ExperimentsPage(): ReactNode {
  const team = useTeam();
  const [{ search, after }, setView] = useQueryStates(VIEW);
  const variables = { team: team.id, search: search || undefined, first: PAGE_SIZE, after: after.at(-1) };
  const query = useQuery(ExperimentsQuery, { variables });
  useTeamActivity(team.id, () => query.refetch());
  const page = latestData(query)?.team.experiments;
  const start = useCan('RUN') && (
    <LinkButton variant="primary" icon={Plus} href={routes.newExperiment(team.id)}>
      New experiment
    </LinkButton>
  );
  const empty = search ? (
    <EmptyState icon={SearchX} title="No experiment matches">
      Try other words, or fewer.
    </EmptyState>
  ) : (
    <EmptyState icon={FlaskConical} title="No experiments yet" actions={start}>
      An experiment runs several solvers on your scenarios, and says which won and how surely.
    </EmptyState>
  );

  return (
    <Page
      title="Experiments"
      description="Scenarios × solver settings × repeats, and what they show."
      actions={
        <>
          <ShowQuery query={ExperimentsQuery} variables={variables} />
          {start}
        </>
      }
    >
      <SearchField
        label="Search experiments"
        value={search}
        onChange={(text) => void setView({ search: text, after: null })}
        className="sm:w-72"
      />
      <Card flush>
        {page ? (
          <DataTable label="Experiments" columns={COLUMNS} rows={page.nodes} rowId={({ id }) => id} empty={empty} />
        ) : (
          <QueryState query={query} />
        )}
        {page && page.totalCount > PAGE_SIZE && (
          <CursorPager
            noun="experiment"
            page={page}
            pageSize={PAGE_SIZE}
            cursors={after}
            onChange={(cursors) => void setView({ after: cursors })}
          />
        )}
      </Card>
    </Page>
  );
}

import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { latestData } from '@/api/latest-data.ts';
import { graphql } from '@/generated/gql.ts';
import type { PickableScenariosQuery } from '@/generated/graphql.ts';
import { NoScenarios } from '@/scenarios/no-scenarios.tsx';
import { useTeam } from '@/session/team.tsx';
import { formatNumber } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { CursorPager } from '@/ui/cursor-pager.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { SearchField } from '@/ui/search-field.tsx';
import { selectionColumn } from '@/ui/selection-column.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Tags } from '@/ui/tags.tsx';

const ScenariosQuery = graphql(`
  query PickableScenarios($team: ID!, $search: String, $first: Int, $after: String) {
    team(id: $team) {
      id
      scenarios(filter: { search: $search }, sort: NAME, direction: ASC, first: $first, after: $after) {
        totalCount
        nodes {
          id
          name
          tags
          version {
            id
            k
            sensorCount
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Scenario = PickableScenariosQuery['team']['scenarios']['nodes'][number];

const PAGE_SIZE = 20;
const COLUMNS: Column<Scenario>[] = [
  { id: 'name', header: 'Scenario', className: 'max-w-72 truncate font-medium', cell: ({ name }) => name },
  { id: 'tags', header: 'Tags', className: 'max-w-56 space-x-1 truncate', cell: ({ tags }) => <Tags tags={tags} /> },
  { id: 'sensors', header: 'Sensors', numeric: true, cell: ({ version }) => formatNumber(version.sensorCount) },
  { id: 'k', header: 'k', numeric: true, cell: ({ version }) => formatNumber(version.k) },
];

interface Props {
  readonly selected: readonly string[];
  readonly onSelect: (ids: string[]) => void;
}

export function ScenarioPicker(selection: Props): ReactNode {
  const [{ search, cursors }, setView] = useState({ search: '', cursors: [] as string[] });
  const variables = { team: useTeam().id, search: search || undefined, first: PAGE_SIZE, after: cursors.at(-1) };
  const query = useQuery(ScenariosQuery, { variables });
  const page = latestData(query)?.team.scenarios;
  const find = (text: string): void => setView({ search: text, cursors: [] });
  const listed = { rows: page?.nodes ?? [], rowId: ({ id }: Scenario) => id };
  return (
    <Card
      flush
      title="Scenarios"
      description="Each is solved at its latest version."
      actions={<SearchField label="Search scenarios" value={search} onChange={find} />}
    >
      {page ? (
        <DataTable
          label="Scenarios"
          columns={[selectionColumn({ ...listed, ...selection, nameOf: ({ name }) => name }), ...COLUMNS]}
          {...listed}
          empty={<NoScenarios archived={false} onClear={search ? () => find('') : undefined} />}
        />
      ) : (
        <QueryState query={query} />
      )}
      {page && page.totalCount > PAGE_SIZE && (
        <CursorPager
          noun="scenario"
          {...{ page, cursors }}
          pageSize={PAGE_SIZE}
          onChange={(next) => setView({ search, cursors: next })}
        />
      )}
    </Card>
  );
}

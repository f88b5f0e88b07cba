'use client';

import { useQuery } from '@apollo/client/react';
import { Archive } from 'lucide-react';
import {
  type inferParserType,
  type Nullable,
  parseAsBoolean,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
} from 'nuqs';
import type { ReactNode } from 'react';
import { latestData } from '@/api/latest-data.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import { useTeam } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { CursorPager, cursorsParser } from '@/ui/cursor-pager.tsx';
import { Select } from '@/ui/field.tsx';
import { Page } from '@/ui/page.tsx';
import { SearchField } from '@/ui/search-field.tsx';
import { QueryState } from '@/ui/states.tsx';
import { NewScenarioButtons, NoScenarios } from './no-scenarios.tsx';
import { ScenarioCard } from './scenario-card.tsx';

const ScenariosQuery = graphql(`
  query Scenarios(
    $team: ID!
    $filter: ScenarioFilter
    $sort: ScenarioSort
    $direction: Direction
    $first: Int
    $after: String
  ) {
    team(id: $team) {
      id
      scenarioTags
      scenarios(filter: $filter, sort: $sort, direction: $direction, first: $first, after: $after) {
        totalCount
        nodes {
          ...ScenarioCard
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const PAGE_SIZE = 24;
const ORDERS = {
  changed: { label: 'Last changed', sort: 'UPDATED_AT', direction: 'DESC' },
  newest: { label: 'Newest', sort: 'CREATED_AT', direction: 'DESC' },
  name: { label: 'Name', sort: 'NAME', direction: 'ASC' },
  sensors: { label: 'Most sensors', sort: 'SENSOR_COUNT', direction: 'DESC' },
  k: { label: 'Most barriers', sort: 'K', direction: 'DESC' },
} as const;
type Order = keyof typeof ORDERS;

const VIEW = {
  search: parseAsString.withDefault(''),
  tag: parseAsString.withDefault(''),
  archived: parseAsBoolean.withDefault(false),
  order: parseAsStringLiteral(Object.keys(ORDERS) as Order[]).withDefault('changed'),
  after: cursorsParser,
};

export function ScenariosPage(): ReactNode {
  const team = useTeam();
  const [{ search, tag, archived, order, after }, setView] = useQueryStates(VIEW);
  const narrow = (view: Partial<Nullable<inferParserType<typeof VIEW>>>): void =>
    void setView({ ...view, after: null });
  const { sort, direction } = ORDERS[order];
  const filter = { search: search || undefined, tags: tag ? [tag] : undefined, archived };
  const variables = { team: team.id, filter, sort, direction, first: PAGE_SIZE, after: after.at(-1) };
  const query = useQuery(ScenariosQuery, { variables });
  const shown = latestData(query)?.team;
  const scenarios = shown?.scenarios;
  const tags = [...new Set([...(shown?.scenarioTags ?? []), tag])].filter(Boolean);

  return (
    <Page
      title="Scenarios"
      description="A belt, its sensors and the number of barriers wanted."
      actions={
        <>
          <ShowQuery query={ScenariosQuery} variables={variables} />
          <NewScenarioButtons />
        </>
      }
    >
      <div className="flex flex-wrap items-center gap-2">
        <SearchField
          label="Search scenarios"
          value={search}
          onChange={(text) => narrow({ search: text })}
          className="w-full sm:w-72"
        />
        {tags.length > 0 && (
          <Select
            label="Tag"
            hideLabel
            value={tag}
            onChange={({ target }) => narrow({ tag: target.value })}
            className="max-w-48"
          >
            <option value="">Any tag</option>
            {tags.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        )}
        <Button icon={Archive} aria-pressed={archived} onClick={() => narrow({ archived: !archived })}>
          Archived
        </Button>
        <Select
          label="Order"
          hideLabel
          value={order}
          onChange={({ target }) => narrow({ order: target.value as Order })}
          className="sm:ml-auto"
        >
          {Object.entries(ORDERS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </div>
      {scenarios?.nodes.length ? (
        <>
          <ul aria-label="Scenarios" className="grid grid-cols-[repeat(auto-fill,minmax(17.5rem,1fr))] gap-4">
            {scenarios.nodes.map((scenario) => (
              <li key={scenario.id} className="min-w-0">
                <ScenarioCard scenario={scenario} />
              </li>
            ))}
          </ul>
          {scenarios.totalCount > PAGE_SIZE && (
            <CursorPager
              noun="scenario"
              page={scenarios}
              pageSize={PAGE_SIZE}
              cursors={after}
              onChange={(cursors) => void setView({ after: cursors })}
            />
          )}
        </>
      ) : (
        <Card>
          {scenarios ? (
            <NoScenarios
              archived={archived}
              onClear={search || tag || after.length > 0 ? () => narrow({ search: null, tag: null }) : undefined}
            />
          ) : (
            <QueryState query={query} />
          )}
        </Card>
      )}
    </Page>
  );
}

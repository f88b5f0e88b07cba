'use client';

import { skipToken, useQuery } from '@apollo/client/react';
import { ChartColumn, Columns2, Play, SearchX } from 'lucide-react';
import { parseAsBoolean, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { routes } from '@/address/routes.ts';
import { latestData } from '@/api/latest-data.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { useTeamActivity } from '@/api/use-team-activity.ts';
import type { Direction, RunSort } from '@/generated/graphql.ts';
import { useTeam } from '@/session/team.tsx';
import { formatNumber } from '@/text/numbers.ts';
import { Button, LinkButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { CursorPager, cursorsParser } from '@/ui/cursor-pager.tsx';
import { Checkbox } from '@/ui/field.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { FilterBar } from './filter-bar.tsx';
import { CHOICE, type Choice, filterOf, queryOf } from './filter.ts';
import { type Row, rowOfGroup, RunGroupsQuery, RunsQuery } from './rows.ts';
import { RunsTable } from './runs-table.tsx';

const PAGE_SIZE = 50;
/** Each id takes 39 characters of the address, and a server reads about 16,000 of a request's head. */
const MOST_SELECTED = 200;
const SORTS: RunSort[] = ['CREATED_AT', 'SOLVER', 'SCENARIO', 'STATE', 'MOBILE_COUNT', 'GAP', 'SOLVE_MS'];

const VIEW = {
  sort: parseAsStringLiteral(SORTS).withDefault('CREATED_AT'),
  desc: parseAsBoolean.withDefault(true),
  grouped: parseAsBoolean.withDefault(true),
  after: cursorsParser,
};

function NoRuns({ onClear }: { readonly onClear?: () => void }): ReactNode {
  const scenarios = <LinkButton href={routes.scenarios(useTeam().id)}>Go to the scenarios</LinkButton>;
  return onClear ? (
    <EmptyState icon={SearchX} title="No run matches" actions={<Button onClick={onClear}>Clear the filters</Button>}>
      The search looks in solvers, notes, tags and the names of scenarios.
    </EmptyState>
  ) : (
    <EmptyState icon={Play} title="No runs yet" actions={scenarios}>
      A run starts from a scenario's page, and finds its plan.
    </EmptyState>
  );
}

export function RunsPage(): ReactNode {
  const team = useTeam();
  const [choice, setChoice] = useQueryStates(CHOICE);
  const [{ sort, desc, after, ...view }, setView] = useQueryStates(VIEW);
  const grouped = view.grouped && !choice.groups;
  const [selection, setSelection] = useState({ grouped, ids: [] as string[] });
  const selected = selection.grouped === grouped ? selection.ids : [];

  const direction: Direction = desc ? 'DESC' : 'ASC';
  const variables = { team: team.id, filter: filterOf(choice), sort, direction, first: PAGE_SIZE, after: after.at(-1) };
  const singly = useQuery(RunsQuery, grouped ? skipToken : { variables });
  const inGroups = useQuery(RunGroupsQuery, grouped ? { variables } : skipToken);
  const query = grouped ? inGroups : singly;
  useTeamActivity(team.id, () => query.refetch());
  const [runs, groups] = [latestData(singly)?.team.runs, latestData(inGroups)?.team.runGroups];
  const page = grouped ? groups : runs;
  const rows = (grouped ? groups?.nodes.map(rowOfGroup) : runs?.nodes.map((run): Row => ({ run }))) ?? [];

  function narrow(changes: Partial<Choice> | null): void {
    void setChoice(changes);
    void setView({ after: null });
  }
  const filters = queryOf(choice);
  const isFiltered = Object.keys(filters).length > 0;
  const compared =
    selected.length === 0 ? filters : grouped ? queryOf({ ...choice, groups: selected }) : queryOf({ runs: selected });

  return (
    <Page
      title="Runs"
      description="Select some to compare them, or two to see their plans side by side."
      actions={
        <>
          <ShowQuery query={grouped ? RunGroupsQuery : RunsQuery} variables={variables} />
          {selected.length === 2 && (
            <LinkButton icon={Columns2} href={routes.plans(selected[0], selected[1])}>
              Side by side
            </LinkButton>
          )}
          {rows.length > 0 && (
            <LinkButton
              icon={ChartColumn}
              variant={selected.length > 0 ? 'primary' : 'secondary'}
              href={routes.compare(team.id, compared)}
            >
              Compare{' '}
              {selected.length > 0
                ? `${formatNumber(selected.length)} selected`
                : isFiltered
                  ? 'all that match'
                  : 'all'}
            </LinkButton>
          )}
        </>
      }
    >
      <div className="flex flex-wrap items-center gap-2">
        <FilterBar choice={choice} onChange={narrow} />
        <Checkbox
          label="Group repeats"
          className="sm:ml-auto"
          checked={grouped}
          onChange={({ target }) => {
            narrow({ groups: null });
            void setView({ grouped: target.checked });
          }}
        />
      </div>
      <Card flush>
        {!page && <QueryState query={query} />}
        {page && rows.length === 0 && (
          <NoRuns onClear={isFiltered || after.length > 0 ? () => narrow(null) : undefined} />
        )}
        {page && rows.length > 0 && (
          <>
            <RunsTable
              {...{ rows, selected }}
              onSelect={(ids) => setSelection({ grouped, ids: ids.slice(0, MOST_SELECTED) })}
              sort={{ id: sort, desc }}
              onSort={(next) => void setView({ sort: next.id as RunSort, desc: next.desc, after: null })}
            />
            <CursorPager
              noun={grouped ? 'group' : 'run'}
              page={page}
              pageSize={PAGE_SIZE}
              cursors={after}
              onChange={(cursors) => void setView({ after: cursors })}
            />
          </>
        )}
      </Card>
    </Page>
  );
}

import { Prisma } from '@cordon/store';
import { builder } from '../graphql/builder.ts';
import { DirectionType, pageArguments } from '../graphql/connections.ts';
import { enumOf } from '../graphql/fields.ts';
import type { SortKey } from '../graphql/paging.ts';
import { RunFilter } from './filter.ts';

const { sql } = Prisma;

const SORTS = {
  createdAt: 'When it was made.',
  solver: "The solver's id.",
  scenario: "The scenario's name.",
  state: 'In the order of `RunState`; for a group, its least advanced run.',
  mobileCount: 'The mobiles needed; for a group, the mean.',
  gap: 'The mobiles above the optimum; for a group, the mean.',
  solveMs: "The solver's time; for a group, the mean.",
};

export type RunSort = keyof typeof SORTS;

const RunSortType = enumOf('RunSort', 'What runs, or groups of them, are sorted by.', SORTS);

const KEYS: Record<RunSort, SortKey | undefined> = {
  createdAt: undefined,
  solver: { expression: sql`item.solver`, type: 'text' },
  scenario: { expression: sql`lower(scenario.name)`, type: 'text' },
  state: { expression: sql`item.state`, type: '"RunState"' },
  mobileCount: { expression: sql`item."mobileCount"`, type: 'integer' },
  gap: { expression: sql`item.gap`, type: 'integer' },
  solveMs: { expression: sql`item."solveMs"`, type: 'float8' },
};

const WITH_SCENARIO = sql`"Run" item
  JOIN "ScenarioVersion" version ON version.id = item."scenarioVersionId"
  JOIN "Scenario" scenario ON scenario.id = version."scenarioId"`;

export const runListArguments = {
  ...builder.args((t) => ({
    filter: t.field({ type: RunFilter, description: 'Which runs.' }),
    sort: t.field({ type: RunSortType, description: '`CREATED_AT` by default.' }),
    direction: t.field({ type: DirectionType, description: '`DESC` by default.' }),
  })),
  ...pageArguments,
};

export interface RunOrder {
  readonly sort?: RunSort | null;
  readonly direction?: 'asc' | 'desc' | null;
}

export function orderRuns({ sort, direction }: RunOrder): { from: Prisma.Sql; sort?: SortKey; descending: boolean } {
  const from = sort === 'scenario' ? WITH_SCENARIO : sql`"Run" item`;
  return { from, sort: KEYS[sort ?? 'createdAt'], descending: direction !== 'asc' };
}

export function orderGroups(order: RunOrder): ReturnType<typeof orderRuns> {
  const { sort, ...rest } = orderRuns(order);
  if (!sort) return rest;
  const isNumber = sort.type === 'integer' || sort.type === 'float8';
  // A sum of floats depends on its order, and a cursor must meet the same key again.
  const mean: SortKey = { expression: sql`avg(${sort.expression}::numeric)::float8`, type: 'float8' };
  return { ...rest, sort: isNumber ? mean : { ...sort, expression: sql`min(${sort.expression})` } };
}

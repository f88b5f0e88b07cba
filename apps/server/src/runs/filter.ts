import { Prisma } from '@cordon/store';
import { isId } from '../access/find.ts';
import { inExperiment } from '../comparisons/compared-runs.ts';
import { findExperiment } from '../experiments/types.ts';
import { builder } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { notFound } from '../graphql/errors.ts';
import { given } from '../graphql/given.ts';
import { containing, mentions } from '../graphql/paging.ts';
import { findScenario, findVersion } from '../scenarios/types.ts';
import { enterRuns } from './choice.ts';
import { RunStateType, StatusType } from './types.ts';

const { sql } = Prisma;

export const RunFilter = builder.inputType('RunFilter', {
  description: 'Which runs to list. They must pass all that is given. An id from another team is `NOT_FOUND`.',
  fields: (t) => ({
    scenarioId: t.id({ description: 'On any version of this scenario.' }),
    scenarioVersionId: t.id({ description: 'On this version.' }),
    experimentId: t.id({ description: 'Part of this experiment.' }),
    groupIds: t.idList({ description: 'The repeats of any of these `RunGroup`s.' }),
    ids: t.idList({ description: 'Any of these runs.' }),
    createdById: t.id({ description: 'Started by this user.' }),
    solvers: t.stringList({ description: 'By any of these solvers. An empty list rules nothing out.' }),
    states: t.field({ type: [RunStateType], description: 'In any of these states. An empty list rules nothing out.' }),
    status: t.field({ type: StatusType, description: 'With a result of this status.' }),
    tags: t.stringList({ description: 'With all of these tags.' }),
    selfReported: t.boolean({ description: 'Recorded from elsewhere, or not.' }),
    createdAfter: t.field({ type: 'DateTime', description: 'Made at or after this moment.' }),
    createdBefore: t.field({ type: 'DateTime', description: 'Made before this moment.' }),
    search: t.string({ description: "Text in the solver, notes, tags or the scenario's name, in either case." }),
  }),
});

export type Filter = typeof RunFilter.$inferInput;

/** The SQL conditions, on a table of runs named `item`, that keep a team's runs that pass a filter. */
export async function runConditions(context: Context, teamId: string, filter?: Filter | null): Promise<Prisma.Sql[]> {
  const { scenarioId, scenarioVersionId, experimentId, groupIds, ids, createdById, ...rest } = given(filter);
  const { solvers, states, status, tags, selfReported, createdAfter, createdBefore, search } = rest;
  const where = [sql`item."teamId" = ${teamId}::uuid`];

  if (scenarioId != null) where.push(await onScenario(context, (await findScenario(context, scenarioId)).id));
  if (scenarioVersionId != null) {
    where.push(sql`item."scenarioVersionId" = ${(await findVersion(context, scenarioVersionId)).id}::uuid`);
  }
  if (experimentId != null) where.push(inExperiment((await findExperiment(context, experimentId)).id));
  if (groupIds) where.push(anyOf(sql`item."groupId"`, (await enterRuns(context, groupIds, 'groupIds')).ids, 'uuid'));
  if (ids) where.push(anyOf(sql`item.id`, (await enterRuns(context, ids, 'ids')).ids, 'uuid'));
  if (createdById != null) {
    if (!isId(createdById)) throw notFound('member');
    where.push(sql`item."createdById" = ${createdById}::uuid`);
  }

  if (solvers?.length) where.push(anyOf(sql`item.solver`, solvers, 'text'));
  if (states?.length) where.push(anyOf(sql`item.state`, states, '"RunState"'));
  if (status) where.push(sql`item.status = ${status}`);
  if (tags?.length) where.push(sql`item.tags @> ${tags}::text[]`);
  if (selfReported !== undefined) where.push(sql`item."selfReported" = ${selfReported}`);
  if (createdAfter) where.push(sql`item."createdAt" >= ${createdAfter.toISOString()}::timestamptz`);
  if (createdBefore) where.push(sql`item."createdAt" < ${createdBefore.toISOString()}::timestamptz`);
  if (search) where.push(matchingSearch(teamId, search));
  return where;
}

/** With the versions spelt out, Postgres knows how many runs to expect, and picks its index by that. */
export async function onScenario({ store }: Context, scenarioId: string): Promise<Prisma.Sql> {
  const versions = await store.prisma.scenarioVersion.findMany({ where: { scenarioId }, select: { id: true } });
  return anyOf(
    sql`item."scenarioVersionId"`,
    versions.map(({ id }) => id),
    'uuid',
  );
}

/** Postgres reads an index in order for `=`, but not for `= ANY` of a single value. */
function anyOf(column: Prisma.Sql, values: readonly string[], type: string): Prisma.Sql {
  const cast = Prisma.raw(type);
  return values.length === 1 ? sql`${column} = ${values[0]}::${cast}` : sql`${column} = ANY (${values}::${cast}[])`;
}

function matchingSearch(teamId: string, search: string): Prisma.Sql {
  return sql`(
    ${mentions(sql`item.solver, item.notes`, search)}
    OR item."scenarioVersionId" IN (
      SELECT version.id FROM "Scenario" scenario JOIN "ScenarioVersion" version ON version."scenarioId" = scenario.id
      WHERE scenario."teamId" = ${teamId}::uuid AND scenario.name ILIKE ${containing(search)}))`;
}

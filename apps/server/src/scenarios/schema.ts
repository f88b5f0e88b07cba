import { Prisma, type Scenario, type ScenarioVersion } from '@cordon/store';
import { batched, present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import { connectionOf, DirectionType, pageArguments } from '../graphql/connections.ts';
import { enumOf, expose } from '../graphql/fields.ts';
import { given } from '../graphql/given.ts';
import { connect, mentions, type SortKey } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { exposeTeam, TeamType } from '../teams/types.ts';
import { findScenario, latestVersionOf, loadVersion, numberedVersion, ScenarioType, VersionType } from './types.ts';

const { sql } = Prisma;

const VersionConnection = connectionOf(VersionType);
const ScenarioConnection = connectionOf(ScenarioType);

const loadRunCount = batched(
  (prisma, ids) => prisma.$queryRaw<{ id: string; count: number }[]>`
    SELECT version."scenarioId" AS id, count(run.id)::int AS count
    FROM "ScenarioVersion" version LEFT JOIN "Run" run ON run."scenarioVersionId" = version.id
    WHERE version."scenarioId" = ANY (${ids}::uuid[]) GROUP BY 1`,
);

exposeTeam(ScenarioType);
expose(ScenarioType, {
  id: ['ID', 'Its id.'],
  name: ['String', 'Its name.'],
  description: ['String', 'Free text.'],
  tags: [['String'], 'Words to find it by.'],
  createdAt: ['DateTime', 'When it was made.'],
  updatedAt: ['DateTime', 'When it last changed in any way.'],
  archivedAt: ['DateTime', 'When it was archived; null if it is not.', 'nullable'],
});

builder.objectFields(ScenarioType, (t) => ({
  version: t.field({
    type: VersionType,
    description: 'One version, with its sensors and figures.',
    args: { number: t.arg.int({ description: 'From 1; the latest by default.' }) },
    resolve: async ({ id }, { number }, context) =>
      numberedVersion(context, await latestVersionOf(context, id), number),
  }),
  latestVersion: t.exposeInt('latestVersion', { description: 'The number of the newest version.' }),
  versions: t.field({
    type: VersionConnection,
    description: 'Its versions, newest first.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item."scenarioId" = ${id}::uuid`];
      const sort: SortKey = { expression: sql`item.number`, type: 'integer' };
      return connect<ScenarioVersion>(
        store.prisma,
        { from: sql`"ScenarioVersion" item`, where, sort, descending: true },
        page,
      );
    },
  }),
  forkedFrom: t.field({
    type: VersionType,
    nullable: true,
    description: 'The version, in the same team, that it began as a copy of.',
    resolve: ({ forkedFromId }, _args, context) => loadVersion(context, forkedFromId),
  }),
  runCount: t.int({
    description: 'The runs on all of its versions.',
    resolve: async ({ id }, _args, context) => (await present(loadRunCount(context, id))).count,
  }),
}));

builder.queryField('scenario', (t) =>
  t.field({
    type: ScenarioType,
    access: 'VIEW',
    description: 'A scenario of one of your teams.',
    args: idArgument('scenario'),
    resolve: (_root, { id }, context) => findScenario(context, id),
  }),
);

const SORT_KEYS = {
  createdAt: undefined,
  updatedAt: { expression: sql`item."updatedAt"`, type: 'timestamptz' },
  name: { expression: sql`lower(item.name)`, type: 'text' },
  sensorCount: { expression: sql`version."sensorCount"`, type: 'integer' },
  k: { expression: sql`version.k`, type: 'integer' },
} as const satisfies Record<string, SortKey | undefined>;

const ScenarioSort = enumOf<keyof typeof SORT_KEYS>('ScenarioSort', 'What scenarios are sorted by.', {
  createdAt: 'When it was made.',
  updatedAt: 'When it last changed.',
  name: 'Its name, in either case.',
  sensorCount: 'The sensors of its latest version.',
  k: 'The k of its latest version.',
});

const ScenarioFilter = builder.inputType('ScenarioFilter', {
  description: 'Which scenarios to list. They must pass all that is given.',
  fields: (t) => ({
    search: t.string({ description: 'Text in the name, description or tags, in either case.' }),
    tags: t.stringList({ description: 'It has all of these tags.' }),
    archived: t.boolean({ description: 'List the archived ones instead of the others.' }),
  }),
});

const WITH_LATEST_VERSION = sql`"Scenario" item
  JOIN "ScenarioVersion" version ON version."scenarioId" = item.id AND version.number = item."latestVersion"`;

builder.objectField(TeamType, 'scenarios', (t) =>
  t.field({
    type: ScenarioConnection,
    description: 'Its scenarios, newest first by default.',
    args: {
      filter: t.arg({ type: ScenarioFilter, description: 'Which ones.' }),
      sort: t.arg({ type: ScenarioSort, description: '`CREATED_AT` by default.' }),
      direction: t.arg({ type: DirectionType, description: '`DESC` by default.' }),
      ...pageArguments,
    },
    resolve: ({ id }, { filter, sort, direction, ...page }, { store }) => {
      const { search, tags, archived = false } = given(filter);
      const where = [sql`item."teamId" = ${id}::uuid`, sql`(item."archivedAt" IS NOT NULL) = ${archived}`];
      if (tags) where.push(sql`item.tags @> ${tags}::text[]`);
      if (search) where.push(mentions(sql`item.name, item.description`, search));
      const order = { sort: SORT_KEYS[sort ?? 'createdAt'], descending: direction !== 'asc' };
      return connect<Scenario>(store.prisma, { from: WITH_LATEST_VERSION, where, ...order }, page);
    },
  }),
);

builder.objectField(TeamType, 'scenarioTags', (t) =>
  t.stringList({
    cost: COST.read,
    description: 'The tags of its scenarios that are not archived, in order.',
    resolve: async ({ id }, _args, { store }) => {
      const rows = await store.prisma.$queryRaw<{ tag: string }[]>`
        SELECT DISTINCT unnest(tags) AS tag FROM "Scenario" WHERE "teamId" = ${id}::uuid AND "archivedAt" IS NULL
        ORDER BY 1`;
      return rows.map(({ tag }) => tag);
    },
  }),
);

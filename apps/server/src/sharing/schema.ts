import { validate } from '@cordon/core';
import { Prisma, type ShareLink } from '@cordon/store';
import { finder } from '../access/find.ts';
import { exposeOrigin } from '../accounts/types.ts';
import { amongRuns, ComparedRuns, inExperiment } from '../comparisons/compared-runs.ts';
import { ComparisonType } from '../comparisons/comparison-type.ts';
import { present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import { connectionOf, pageArguments } from '../graphql/connections.ts';
import { refusal } from '../graphql/errors.ts';
import { expose, record } from '../graphql/fields.ts';
import { given } from '../graphql/given.ts';
import { connect } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { nameSchema } from '../graphql/text-input.ts';
import { latestVersionOf, VersionType } from '../scenarios/types.ts';
import { loadTeam, TeamType } from '../teams/types.ts';
import { createShareLink } from './links.ts';

const { sql } = Prisma;

const findLink = finder('link', ({ store }, id) => store.prisma.shareLink.findUnique({ where: { id } }));

const LinkType = builder.objectRef<ShareLink>('ShareLink').implement({
  description: 'A link that lets anyone who has it read one scenario or comparison.',
  access: 'SHARE',
  fields: (t) => ({
    url: t.string({
      description: 'The link to pass on.',
      resolve: ({ token }, _args, { url }) => `${url}/share?token=${token}`,
    }),
    runCount: t.int({
      description: 'How many chosen runs it compares; 0 otherwise.',
      resolve: ({ runIds }) => runIds.length,
    }),
  }),
});
exposeOrigin(LinkType);
expose(LinkType, {
  id: ['ID', 'Its id.'],
  title: ['String', 'What its readers see as the heading.'],
  token: ['String', 'The secret in the link, for `shared`.'],
  scenarioId: ['ID', 'The scenario that it opens.', 'nullable'],
  experimentId: ['ID', 'The experiment whose comparison it opens.', 'nullable'],
});

const LinkConnection = connectionOf(LinkType);
builder.objectField(TeamType, 'shareLinks', (t) =>
  t.field({
    type: LinkConnection,
    access: 'SHARE',
    description: 'Its read-only links, newest first. Needs `SHARE`.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item."teamId" = ${id}::uuid`];
      return connect<ShareLink>(store.prisma, { from: sql`"ShareLink" item`, where, descending: true }, page);
    },
  }),
);

const SharedType = record<ShareLink>('Shared', 'What a read-only link opens: a scenario or a comparison.', {
  title: ['String', 'The heading.'],
});

builder.objectFields(SharedType, (t) => ({
  teamName: t.string({
    description: 'The team that shares it.',
    resolve: async ({ teamId }, _args, context) => (await present(loadTeam(context, teamId))).name,
  }),
  scenarioVersion: t.field({
    type: VersionType,
    nullable: true,
    description: "The scenario's latest version. The link opens all of it but `scenario`, `createdBy` and runs.",
    resolve: async ({ scenarioId }, _args, context) => {
      if (!scenarioId) return null;
      const version = await latestVersionOf(context, scenarioId);
      context.visit.linkedVersions.add(version.id);
      return version;
    },
  }),
  comparison: t.field({
    type: ComparisonType,
    nullable: true,
    cost: COST.compute,
    description: 'Null for a link to a scenario.',
    resolve: ({ title, scenarioId, experimentId, runIds }, _args, context) =>
      scenarioId
        ? null
        : new ComparedRuns(context, title, experimentId ? inExperiment(experimentId) : amongRuns(runIds)),
  }),
}));

builder.queryField('shared', (t) =>
  t.field({
    type: SharedType,
    access: 'anyone',
    description: 'Opens a read-only link. It needs no account.',
    args: { token: t.arg.string({ required: true, description: 'From the link.' }) },
    resolve: async (_root, { token }, { store }) => {
      const link = await store.prisma.shareLink.findUnique({ where: { token } });
      if (!link) throw refusal('NOT_FOUND', 'This link has been revoked, or is incomplete. Ask for a new one.');
      return link;
    },
  }),
);

const CreateInput = builder.inputType('CreateShareLinkInput', {
  description: 'A new read-only link. Give one of `scenarioId`, `experimentId` and `runIds`.',
  fields: (t) => ({
    scenarioId: t.id({ description: 'A scenario, always at its latest version.' }),
    experimentId: t.id({ description: "An experiment's comparison." }),
    runIds: t.idList({ description: 'The comparison of these runs.' }),
    title: t.string({ description: 'By default, the name of what it opens.' }),
  }),
});

builder.mutationFields((t) => ({
  createShareLink: t.field({
    type: LinkType,
    access: 'SHARE',
    description: 'Makes a read-only link.',
    args: { input: t.arg({ type: CreateInput, required: true, description: 'The link.' }) },
    resolve: (_root, { input }, context) => {
      const { title, ...choice } = given(input);
      return createShareLink(context, choice, validate(nameSchema.optional(), title, ['title']));
    },
  }),
  revokeShareLink: t.id({
    access: 'SHARE',
    description: 'Stops a link from working. Returns its id.',
    args: idArgument('link'),
    resolve: async (_root, { id }, context) => {
      await context.store.prisma.shareLink.deleteMany({ where: { id: (await findLink(context, id)).id } });
      return id;
    },
  }),
}));

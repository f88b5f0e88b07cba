import { validate } from '@cordon/core';
import { type ApiKey, Prisma, type Team } from '@cordon/store';
import { type Person, requireCaller } from '../access/caller.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArguments } from '../graphql/connections.ts';
import { type Properties, record } from '../graphql/fields.ts';
import { connect } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { nameSchema } from '../graphql/text-input.ts';
import { TeamType } from '../teams/types.ts';
import { createApiKey, revokeApiKey } from './api-keys.ts';

const { sql } = Prisma;

const keyProperties: Properties<ApiKey> = {
  id: ['ID', 'Its id.'],
  name: ['String', 'What it is for.'],
  prefix: ['String', 'Its first few characters.'],
  createdAt: ['DateTime', 'When it was made.'],
  lastUsedAt: ['DateTime', 'When it was last used, to the minute.', 'nullable'],
};

const ApiKeyType = record<ApiKey>('ApiKey', 'A key that acts as its user, in all of their teams.', keyProperties);

const NewApiKeyType = record<ApiKey & { key: string }>('NewApiKey', 'A key, the one time that it is shown.', {
  ...keyProperties,
  key: ['String', 'Send it as `Authorization: Bearer KEY`. Only its hash is kept.'],
});

const ViewerType = record<Person>('Viewer', 'The account that is asking.', {
  id: ['ID', 'The id of its `User`.'],
  name: ['String', 'Your name.'],
  email: ['String', 'The address that you sign in with.'],
});

const TeamConnection = connectionOf(TeamType);
const ApiKeyConnection = connectionOf(ApiKeyType);

builder.objectFields(ViewerType, (t) => ({
  teams: t.field({
    type: TeamConnection,
    description: 'Your teams, oldest first.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item.id IN (SELECT "teamId" FROM "Membership" WHERE "userId" = ${id}::uuid)`];
      return connect<Team>(store.prisma, { from: sql`"Team" item`, where }, page);
    },
  }),
  apiKeys: t.field({
    type: ApiKeyConnection,
    description: 'Your API keys, newest first.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item."userId" = ${id}::uuid`];
      return connect<ApiKey>(store.prisma, { from: sql`"ApiKey" item`, where, descending: true }, page);
    },
  }),
}));

builder.queryField('viewer', (t) =>
  t.field({
    type: ViewerType,
    nullable: true,
    access: 'anyone',
    description: 'Who is asking; null with no session or key.',
    resolve: (_root, _args, { visit }) => visit.caller?.user,
  }),
);

const CreateApiKeyInput = builder.inputType('CreateApiKeyInput', {
  description: 'A new API key.',
  fields: (t) => ({ name: t.string({ required: true, description: 'What it is for.' }) }),
});

builder.mutationFields((t) => ({
  createApiKey: t.field({
    type: NewApiKeyType,
    access: 'account',
    description: 'Makes a key that acts as you.',
    args: { input: t.arg({ type: CreateApiKeyInput, required: true, description: 'The key.' }) },
    resolve: (_root, { input }, context) =>
      createApiKey(context.store, requireCaller(context).user.id, validate(nameSchema, input.name, ['name'])),
  }),
  revokeApiKey: t.id({
    access: 'account',
    description: 'Ends one of your keys at once, on open subscriptions too. Returns its id.',
    args: idArgument('key'),
    resolve: async (_root, { id }, context) => {
      await revokeApiKey(context.store, requireCaller(context).user.id, id);
      await context.visit.refresh();
      return id;
    },
  }),
}));

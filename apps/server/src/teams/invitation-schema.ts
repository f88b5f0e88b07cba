import { validate } from '@cordon/core';
import { type Invitation, Prisma } from '@cordon/store';
import { requireCaller } from '../access/caller.ts';
import { enterTeam, finder } from '../access/find.ts';
import { exposeOrigin } from '../accounts/types.ts';
import { present } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArguments } from '../graphql/connections.ts';
import { refusal } from '../graphql/errors.ts';
import { expose, type Properties, record } from '../graphql/fields.ts';
import { connect } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { nameSchema } from '../graphql/text-input.ts';
import {
  claimInvitation,
  createInvitation,
  joinTeam,
  type NewInvitation,
  openInvitation,
  STALE_INVITATION,
} from './invitations.ts';
import { loadTeam, RoleType, TeamType } from './types.ts';

const { sql } = Prisma;

const findInvitation = finder('invitation', ({ store }, id) => store.prisma.invitation.findUnique({ where: { id } }));

const terms: Properties<Invitation> = {
  role: [RoleType, 'The role that it gives.'],
  expiresAt: ['DateTime', 'When it stops working.'],
};
const details: Properties<Invitation> = {
  ...terms,
  id: ['ID', 'Its id.'],
  label: ['String', 'Whom it is meant for. Anyone who has the link can use it.', 'nullable'],
};

const InvitationType = builder.objectRef<Invitation>('Invitation').implement({
  description: 'A link that admits one person to a team, and has not been used.',
  access: 'MANAGE_TEAM',
});
expose(InvitationType, details);
exposeOrigin(InvitationType);

const NewInvitationType = record<NewInvitation>('NewInvitation', 'An invitation, the one time that it is shown.', {
  ...details,
  url: ['String', 'The link to pass on.'],
  token: ['String', 'The secret in the link. Only its hash is kept.'],
});

const OfferType = record<Invitation>('InvitationOffer', 'What the holder of an invitation is told.', terms);
builder.objectField(OfferType, 'teamName', (t) =>
  t.string({
    description: 'The team that it admits to.',
    resolve: async ({ teamId }, _args, context) => (await present(loadTeam(context, teamId))).name,
  }),
);

const InvitationConnection = connectionOf(InvitationType);
builder.objectField(TeamType, 'invitations', (t) =>
  t.field({
    type: InvitationConnection,
    access: 'MANAGE_TEAM',
    description: 'Open invitations, newest first. Needs `MANAGE_TEAM`.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item."teamId" = ${id}::uuid`, sql`item."expiresAt" > now()`];
      return connect<Invitation>(store.prisma, { from: sql`"Invitation" item`, where, descending: true }, page);
    },
  }),
);

builder.queryField('invitation', (t) =>
  t.field({
    type: OfferType,
    nullable: true,
    access: 'anyone',
    description: 'What an invitation offers; null if it has been used, revoked or has expired.',
    args: { token: t.arg.string({ required: true, description: 'From the link.' }) },
    resolve: (_root, { token }, { store }) => openInvitation(store, token),
  }),
);

const CreateInvitationInput = builder.inputType('CreateInvitationInput', {
  description: 'A new invitation.',
  fields: (t) => ({
    teamId: t.id({ required: true, description: 'The team to join.' }),
    role: t.field({ type: RoleType, required: true, description: 'The role to give.' }),
    label: t.string({ description: 'Whom it is meant for, as a reminder.' }),
  }),
});

builder.mutationFields((t) => ({
  createInvitation: t.field({
    type: NewInvitationType,
    access: 'MANAGE_TEAM',
    description: 'Makes a link that admits one person, who may have no account yet. No mail is sent.',
    args: { input: t.arg({ type: CreateInvitationInput, required: true, description: 'The invitation.' }) },
    resolve: (_root, { input: { teamId, role, label } }, context) =>
      createInvitation(context, {
        ...enterTeam(context, teamId),
        role,
        label: label ? validate(nameSchema, label, ['label']) : null,
      }),
  }),
  revokeInvitation: t.id({
    access: 'MANAGE_TEAM',
    description: 'Stops an invitation from working. Returns its id.',
    args: idArgument('invitation'),
    resolve: async (_root, { id }, context) => {
      await claimInvitation(context.store, await findInvitation(context, id));
      return id;
    },
  }),
  acceptInvitation: t.field({
    type: TeamType,
    access: 'account',
    description: 'Joins a team with the account that you have. A member keeps their role, and the link stays unused.',
    args: { token: t.arg.string({ required: true, description: 'From the link.' }) },
    resolve: async (_root, { token }, context) => {
      const { user, roles } = requireCaller(context);
      const invitation = await openInvitation(context.store, token);
      const admitted =
        invitation && (roles.has(invitation.teamId) || (await claimInvitation(context.store, invitation)));
      if (!admitted) throw refusal('NOT_FOUND', STALE_INVITATION);
      await joinTeam(context.store, invitation, user.id);
      await context.visit.refresh();
      return present(loadTeam(context, invitation.teamId));
    },
  }),
}));

import { validate } from '@cordon/core';
import { type Membership, Prisma, type Role, type Team } from '@cordon/store';
import { requireCaller, requirePermission } from '../access/caller.ts';
import { enterTeam } from '../access/find.ts';
import { PERMISSIONS, ROLE_PERMISSIONS } from '../access/roles.ts';
import { loadUser, UserType } from '../accounts/types.ts';
import { present } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArguments } from '../graphql/connections.ts';
import type { Context } from '../graphql/context.ts';
import { enumOf, expose } from '../graphql/fields.ts';
import { connect } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { nameSchema } from '../graphql/text-input.ts';
import { watch } from '../graphql/watch.ts';
import { addExamples } from './examples.ts';
import { changeRole, createTeam, removeMember } from './members.ts';
import { loadTeam, RoleType, TeamType } from './types.ts';

const { sql } = Prisma;

const PermissionType = enumOf('Permission', 'Something that a role allows.', PERMISSIONS);

const MemberType = builder.objectRef<Membership>('Member').implement({
  description: "A person's place in a team.",
  access: 'VIEW',
  fields: (t) => ({
    user: t.field({
      type: UserType,
      description: 'The person.',
      resolve: ({ userId }, _args, context) => present(loadUser(context, userId)),
    }),
  }),
});
expose(MemberType, {
  id: ['ID', 'The id of the membership, not of the user.'],
  role: [RoleType, 'Their role.'],
  createdAt: ['DateTime', 'When they joined.'],
});
const MemberConnection = connectionOf(MemberType);

function roleIn(context: Context, team: Team): Role {
  return requirePermission(context, team.id, 'VIEW', 'team');
}

function findTeam(context: Context, id: string): Promise<Team> {
  return present(loadTeam(context, enterTeam(context, id).teamId));
}

expose(TeamType, {
  id: ['ID', 'Its id.'],
  name: ['String', 'Its name.'],
  createdAt: ['DateTime', 'When it was made.'],
});

builder.objectFields(TeamType, (t) => ({
  role: t.field({
    type: RoleType,
    description: 'Your role.',
    resolve: (team, _args, context) => roleIn(context, team),
  }),
  permissions: t.field({
    type: [PermissionType],
    description: 'What you may do here.',
    resolve: (team, _args, context) => ROLE_PERMISSIONS[roleIn(context, team)],
  }),
  members: t.field({
    type: MemberConnection,
    description: 'Its members, in the order that they joined.',
    args: pageArguments,
    resolve: ({ id }, page, { store }) => {
      const where = [sql`item."teamId" = ${id}::uuid`];
      return connect<Membership>(store.prisma, { from: sql`"Membership" item`, where }, page);
    },
  }),
}));

builder.queryField('team', (t) =>
  t.field({
    type: TeamType,
    access: 'VIEW',
    description: 'One of your teams.',
    args: idArgument('team'),
    resolve: (_root, { id }, context) => findTeam(context, id),
  }),
);

builder.subscriptionField('teamActivity', (t) =>
  t.field({
    type: TeamType,
    access: 'VIEW',
    description: 'The team now, and again, at most once a second, whenever one of its runs starts or changes.',
    args: idArgument('team'),
    subscribe: (_root, { id }, context) =>
      watch(context, { read: () => findTeam(context, id), isTouchedBy: ({ teamId }) => teamId === id, pauseMs: 1000 }),
    resolve: (team: Team) => team,
  }),
);

const CreateTeamInput = builder.inputType('CreateTeamInput', {
  description: 'A new team.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Its name.' }),
    withExamples: t.boolean({ description: 'Add the example scenarios, and start the example experiment.' }),
  }),
});

const teamId = builder.args((t) => ({ teamId: t.id({ required: true, description: 'The team.' }) }));
const userId = builder.args((t) => ({ userId: t.id({ required: true, description: "The member's user." }) }));

builder.mutationFields((t) => ({
  createTeam: t.field({
    type: TeamType,
    access: 'account',
    description: 'Makes a team with you as its owner.',
    args: { input: t.arg({ type: CreateTeamInput, required: true, description: 'The team.' }) },
    resolve: async (_root, { input }, context) => {
      const { user } = requireCaller(context);
      const team = await createTeam(context.store, validate(nameSchema, input.name, ['name']), user.id);
      if (input.withExamples) await addExamples(context, { teamId: team.id, createdById: user.id });
      await context.visit.refresh();
      return team;
    },
  }),
  renameTeam: t.field({
    type: TeamType,
    access: 'MANAGE_TEAM',
    description: 'Renames a team.',
    args: { ...teamId, name: t.arg.string({ required: true, description: 'The new name.' }) },
    resolve: (_root, args, context) =>
      context.store.prisma.team.update({
        where: { id: enterTeam(context, args.teamId).teamId },
        data: { name: validate(nameSchema, args.name, ['name']) },
      }),
  }),
  changeRole: t.field({
    type: MemberType,
    access: 'MANAGE_TEAM',
    description: "Changes a member's role. `CONFLICT` if that would leave no owner.",
    args: { ...teamId, ...userId, role: t.arg({ type: RoleType, required: true, description: 'The new role.' }) },
    resolve: async (_root, args, context) => {
      const member = await changeRole(context.store, enterTeam(context, args.teamId).teamId, args.userId, args.role);
      await context.visit.refresh();
      return member;
    },
  }),
  removeMember: t.id({
    access: 'MANAGE_TEAM',
    description:
      "Removes a member at once; their work stays. Returns the `Member`'s id. `CONFLICT` for the last owner.",
    args: { ...teamId, ...userId },
    resolve: async (_root, args, context) => {
      const { id } = await removeMember(context.store, enterTeam(context, args.teamId).teamId, args.userId);
      await context.visit.refresh();
      return id;
    },
  }),
  leaveTeam: t.id({
    access: 'VIEW',
    description: "Takes you out of a team. Returns the team's id. `CONFLICT` for the last owner.",
    args: teamId,
    resolve: async (_root, args, context) => {
      await removeMember(context.store, enterTeam(context, args.teamId).teamId, requireCaller(context).user.id);
      await context.visit.refresh();
      return args.teamId;
    },
  }),
}));

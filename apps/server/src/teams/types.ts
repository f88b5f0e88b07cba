import type { Role, Team } from '@cordon/store';
import type { ObjectRef } from '@pothos/core';
import { batched, present } from '../graphql/batch.ts';
import { builder, type Types } from '../graphql/builder.ts';
import { enumOf } from '../graphql/fields.ts';

export const TeamType = builder
  .objectRef<Team>('Team')
  .implement({ description: 'People who share scenarios, runs and experiments.', access: 'VIEW' });

export const RoleType = enumOf<Role>('Role', 'What a member may do. `Team.permissions` spells it out.', {
  OWNER: 'Does everything, and manages members and links.',
  EDITOR: 'Changes scenarios and starts runs.',
  VIEWER: 'Reads only.',
});

export const loadTeam = batched((prisma, ids) => prisma.team.findMany({ where: { id: { in: ids } } }));

export function exposeTeam<Row extends { teamId: string }>(type: ObjectRef<Types, Row>): void {
  builder.objectField(type, 'team', (t) =>
    t.field({
      type: TeamType,
      description: 'The team that it belongs to.',
      resolve: ({ teamId }, _args, context) => present(loadTeam(context, teamId)),
    }),
  );
}

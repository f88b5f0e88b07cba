import type { ObjectRef } from '@pothos/core';
import type { Person } from '../access/caller.ts';
import { batched } from '../graphql/batch.ts';
import { builder, type Types } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';

export const UserType = record<Person>('User', 'A person with an account.', {
  id: ['ID', 'Its id.'],
  name: ['String', 'The name that they gave.'],
  email: ['String', 'The address that they sign in with. Cordon sends no mail, so it is unconfirmed.'],
});

export const loadUser = batched((prisma, ids) =>
  prisma.user.findMany({ where: { id: { in: ids } }, select: { id: true, name: true, email: true } }),
);

/** The fields `createdAt` and `createdBy`, which are for members only. */
export function exposeOrigin<Row extends { createdAt: Date; createdById: string | null }>(
  type: ObjectRef<Types, Row>,
): void {
  builder.objectFields(type, (t) => ({
    createdAt: t.field({ type: 'DateTime', description: 'When it was made.', resolve: (row) => row.createdAt }),
    createdBy: t.field({
      type: UserType,
      nullable: true,
      access: 'VIEW',
      description: 'Who made it; null if their account is not on this server.',
      resolve: (row, _args, context) => loadUser(context, row.createdById),
    }),
  }));
}

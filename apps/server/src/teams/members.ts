import type { Membership, Role, Store, Team, Transaction } from '@cordon/store';
import { announceAccessChange } from '../access/changes.ts';
import { isId } from '../access/find.ts';
import { notFound, refusal } from '../graphql/errors.ts';

export function createTeam({ prisma }: Store, name: string, userId: string): Promise<Team> {
  return prisma.team.create({ data: { name, memberships: { create: { userId, role: 'OWNER' } } } });
}

export function changeRole(store: Store, teamId: string, userId: string, role: Role): Promise<Membership> {
  return changeMember(store, teamId, userId, (transaction, id) =>
    transaction.membership.update({ where: { id }, data: { role } }),
  );
}

export function removeMember(store: Store, teamId: string, userId: string): Promise<Membership> {
  return changeMember(store, teamId, userId, (transaction, id) => transaction.membership.delete({ where: { id } }));
}

async function changeMember(
  store: Store,
  teamId: string,
  userId: string,
  change: (transaction: Transaction, membershipId: string) => Promise<Membership>,
): Promise<Membership> {
  const changed = await store.prisma.$transaction(async (transaction) => {
    // Without the lock, two owners who leave at once would each count the other.
    await transaction.$executeRaw`SELECT FROM "Team" WHERE id = ${teamId}::uuid FOR NO KEY UPDATE`;
    const member = isId(userId) && (await transaction.membership.findFirst({ where: { teamId, userId } }));
    if (!member) throw notFound('member');
    const membership = await change(transaction, member.id);

    const owners = await transaction.membership.findMany({ where: { teamId, role: 'OWNER' } });
    if (owners.length === 0) throw refusal('CONFLICT', 'A team needs an owner. Make someone else an owner first.');
    // A former owner must not come back through an invitation that they kept.
    if (!owners.some((owner) => owner.userId === userId)) {
      await transaction.invitation.deleteMany({ where: { teamId, createdById: userId } });
    }
    return membership;
  });
  await announceAccessChange(store, userId);
  return changed;
}

import type { Invitation, Store } from '@cordon/store';
import { hashToken, newToken } from '../accounts/tokens.ts';
import { API_LIMITS } from '../limits.ts';
import type { Services } from '../services.ts';

const DAY_MS = 86_400_000;

export const STALE_INVITATION = 'This link has been used, revoked or has expired. Ask an owner for a new one.';

export type NewInvitation = Invitation & { token: string; url: string };

export async function createInvitation(
  { store, url }: Services,
  details: Pick<Invitation, 'teamId' | 'createdById' | 'role' | 'label'>,
): Promise<NewInvitation> {
  const token = newToken();
  const expiresAt = new Date(Date.now() + API_LIMITS.invitationDays * DAY_MS);
  const data = { ...details, expiresAt, tokenHash: hashToken(token) };
  return { ...(await store.prisma.invitation.create({ data })), token, url: `${url}/invite?token=${token}` };
}

export function openInvitation({ prisma }: Store, token: string): Promise<Invitation | null> {
  return prisma.invitation.findFirst({ where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } } });
}

/** Uses an invitation up. Of two who try at once, one gets true. */
export async function claimInvitation({ prisma }: Store, { id }: Invitation): Promise<boolean> {
  return (await prisma.invitation.deleteMany({ where: { id } })).count === 1;
}

export async function joinTeam({ prisma }: Store, { teamId, role }: Invitation, userId: string): Promise<void> {
  await prisma.membership.createMany({ data: { teamId, userId, role }, skipDuplicates: true });
}

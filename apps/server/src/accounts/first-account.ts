import type { Store } from '@cordon/store';
import type { Services } from '../services.ts';
import { hashToken, newToken } from './tokens.ts';

// Each start makes a token of its own, since only hashes are kept. The first account uses them all up.
const PREFIX = 'setup:';

export async function needsFirstAccount({ prisma }: Store): Promise<boolean> {
  return (await prisma.account.findFirst({ select: { id: true } })) === null;
}

/** The one-time link that makes the first account, unless there is an account already. */
export async function createSetupLink({ store, url }: Services): Promise<string | undefined> {
  if (!(await needsFirstAccount(store))) return undefined;
  const token = newToken();
  await store.prisma.setting.create({ data: { name: PREFIX + hashToken(token), value: '' } });
  return `${url}/setup?token=${token}`;
}

export async function isSetupToken(store: Store, token: string): Promise<boolean> {
  const known = await store.prisma.setting.findUnique({ where: { name: PREFIX + hashToken(token) } });
  return known !== null && (await needsFirstAccount(store));
}

/** Of two who try at once, one gets true. */
export async function claimFirstAccount({ prisma }: Store): Promise<boolean> {
  return (await prisma.setting.deleteMany({ where: { name: { startsWith: PREFIX } } })).count > 0;
}

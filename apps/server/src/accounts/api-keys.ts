import type { ApiKey, Store } from '@cordon/store';
import { announceAccessChange } from '../access/changes.ts';
import { isId } from '../access/find.ts';
import { refusal } from '../graphql/errors.ts';
import { hashToken, newToken } from './tokens.ts';

const KEY_START = 'cordon_';

export async function createApiKey({ prisma }: Store, userId: string, name: string): Promise<ApiKey & { key: string }> {
  const key = KEY_START + newToken();
  const prefix = key.slice(0, KEY_START.length + 4);
  return { ...(await prisma.apiKey.create({ data: { userId, name, prefix, keyHash: hashToken(key) } })), key };
}

export async function revokeApiKey(store: Store, userId: string, id: string): Promise<void> {
  const revoked = isId(id) && (await store.prisma.apiKey.deleteMany({ where: { id, userId } })).count > 0;
  if (!revoked) throw refusal('NOT_FOUND', 'You have no such API key. Check the id.');
  await announceAccessChange(store, userId);
}

import type { Role, Store } from '@cordon/store';
import type { Caller, Person } from '../access/caller.ts';
import type { Auth } from './auth.ts';
import { hashToken } from './tokens.ts';

export interface Credentials {
  readonly authorization?: string;
  readonly cookie?: string;
}

type Row = Person & { roles: Record<string, Role> | null };

const selectCaller = (userId: string): string => `
  SELECT id, name, email, (SELECT json_object_agg("teamId", role) FROM "Membership" WHERE "userId" = "User".id) AS roles
  FROM "User" WHERE id = ${userId}`;

const BY_USER = selectCaller('$1');
const BY_KEY = `
  WITH used AS (
    UPDATE "ApiKey" SET "lastUsedAt" = now()
    WHERE "keyHash" = $1 AND coalesce("lastUsedAt" < now() - interval '1 minute', TRUE)
  ) ${selectCaller('(SELECT "userId" FROM "ApiKey" WHERE "keyHash" = $1)')}`;

/** Nothing is cached, so a revoked key or a changed role counts from the next request, on every server. */
export async function identify(
  { pool }: Store,
  auth: Auth,
  { authorization, cookie }: Credentials,
): Promise<Caller | null> {
  // Any other scheme is meant for a proxy in front of the server.
  const key = /^Bearer\s+(.*)$/i.exec(authorization ?? '')?.[1].trim();
  const [query, value] = key === undefined ? [BY_USER, await auth.sessionUser(cookie)] : [BY_KEY, hashToken(key)];
  const row = value && (await pool.query<Row>(query, [value])).rows.at(0);
  if (!row) return null;
  const { roles, ...user } = row;
  return { user, roles: new Map(Object.entries(roles ?? {})) };
}

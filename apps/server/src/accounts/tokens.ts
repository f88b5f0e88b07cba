import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** A fast hash is enough, since a token is 256 random bits and not a password. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

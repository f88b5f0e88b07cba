import type { Store } from '@cordon/store';
import { HttpRefusal } from '../http/read-body.ts';
import { API_LIMITS } from '../limits.ts';
import { hashToken } from './tokens.ts';

export function accountKey(email: string): string {
  return `account:${hashToken(email.toLowerCase())}`;
}

/**
 * Lets `attempt` check a password, unless too many have been wrong lately. Each is counted first and given back if it
 * was not wrong, so that a burst of guesses cannot all slip in before the count.
 */
export async function limitGuesses(
  { prisma }: Store,
  { email, address }: { email: string; address: string },
  attempt: () => Promise<Response>,
): Promise<Response> {
  const keys = [accountKey(email), `address:${address}`];
  const limits = [API_LIMITS.wrongPasswordsPerAccount, API_LIMITS.wrongPasswordsPerAddress];
  await prisma.$executeRaw`DELETE FROM "PasswordAttempts" WHERE "expiresAt" < now()`;
  const counts = await prisma.$queryRaw<{ key: string; count: number; minutes: number }[]>`
    INSERT INTO "PasswordAttempts" AS attempts (key, count, "expiresAt")
    SELECT unnest(${keys}::text[]), 1, now() + make_interval(mins => ${API_LIMITS.passwordWindowMinutes})
    ON CONFLICT (key) DO UPDATE SET count = attempts.count + 1
    RETURNING key, count, ceil(extract(epoch FROM "expiresAt" - now()) / 60)::int AS minutes`;
  const exceeded = counts.find(({ key, count }) => count > limits[keys.indexOf(key)]);

  let wasWrong = false;
  try {
    if (exceeded) throw new HttpRefusal(429, `Too many wrong passwords. Try again in ${exceeded.minutes} min.`);
    const response = await attempt();
    wasWrong = !response.ok;
    return response;
  } finally {
    if (!wasWrong) {
      await prisma.passwordAttempts.updateMany({ where: { key: { in: keys } }, data: { count: { decrement: 1 } } });
    }
  }
}

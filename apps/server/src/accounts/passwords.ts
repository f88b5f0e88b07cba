import { InputError, quote } from '@cordon/core';
import { type Logger, openStore } from '@cordon/store';
import { hashPassword } from 'better-auth/crypto';
import * as z from 'zod';
import { announceAccessChange } from '../access/changes.ts';
import { accountKey } from './attempts.ts';

export const PASSWORD_LENGTH = { least: 8, most: 128 } as const;

const LENGTH_RULE = `must have from ${PASSWORD_LENGTH.least} to ${PASSWORD_LENGTH.most} characters.`;

export const passwordSchema = z
  .string()
  .refine(({ length }) => length >= PASSWORD_LENGTH.least && length <= PASSWORD_LENGTH.most, LENGTH_RULE);

/** For an operator. It ends the user's sessions and lifts a lock-out; their API keys stay. */
export async function resetPassword(
  { databaseUrl, logger }: { databaseUrl: string; logger: Logger },
  email: string,
  newPassword: string,
): Promise<void> {
  if (!passwordSchema.safeParse(newPassword).success) throw new InputError(`A password ${LENGTH_RULE}`);
  await using opened = new AsyncDisposableStack();
  const store = opened.adopt(await openStore(databaseUrl, logger), (it) => it.close());
  const { prisma } = store;
  const user = await prisma.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!user) throw new InputError(`No one here signs in as ${quote(email)}. Check the address.`);

  // A user who came in with an imported team has no account until now.
  const account = { userId: user.id, providerId: 'credential' };
  const password = await hashPassword(newPassword);
  await prisma.$transaction([
    prisma.account.deleteMany({ where: account }),
    prisma.account.create({ data: { ...account, accountId: user.id, password } }),
    prisma.session.deleteMany({ where: { userId: user.id } }),
    prisma.passwordAttempts.deleteMany({ where: { key: accountKey(user.email) } }),
  ]);
  await announceAccessChange(store, user.id);
}

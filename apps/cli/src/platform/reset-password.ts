import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { resetPassword } from '@cordon/server';
import { createLogger } from '@cordon/store';
import { printLines } from '../terminal/print.ts';
import { withDatabase } from './database.ts';

/** A password is never an argument, which other users and the shell's history would see. */
export async function resetPasswordOf(email: string, { stdin = false }: { stdin?: boolean }): Promise<void> {
  const password = stdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : randomBytes(15).toString('base64url');
  await withDatabase((databaseUrl) => resetPassword({ databaseUrl, logger: createLogger('error') }, email, password));
  printLines([stdin ? `${email} has the new password.` : `The new password of ${email} is ${password}`]);
}

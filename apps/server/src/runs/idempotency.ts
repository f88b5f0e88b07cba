import { createHash } from 'node:crypto';
import { validate } from '@cordon/core';
import type { Store, Transaction } from '@cordon/store';
import * as z from 'zod';
import type { InputFields, OptionalInput } from '../graphql/builder.ts';
import { refusal } from '../graphql/errors.ts';
import { writeJson } from '../graphql/json-text.ts';

export const IDEMPOTENCY = 'Any text. A repeat of this request with the same key returns what the first one made.';

export function idempotencyField(t: InputFields): OptionalInput<string> {
  return t.string({ description: IDEMPOTENCY });
}

/** Something checked and ready to be written. */
export interface Creation {
  readonly id: string;
  write(transaction: Transaction): Promise<void>;
}

export interface Request {
  readonly teamId: string;
  readonly operation: string;
  readonly input: { readonly idempotencyKey?: string | null };
}

/** Prepares and writes something, unless a request with this key has already done so, and returns its id. */
export async function createOnce(
  { prisma }: Store,
  request: Request,
  prepare: () => Promise<Creation>,
): Promise<string> {
  const { teamId, operation, input } = request;
  if (input.idempotencyKey == null) {
    const creation = await prepare();
    await prisma.$transaction((transaction) => creation.write(transaction));
    return creation.id;
  }

  const key = validate(z.string().min(1).max(256), input.idempotencyKey, ['idempotencyKey']);
  const requestHash = createHash('sha256').update(operation).update(writeJson(input)).digest('hex');
  const where = { teamId_key: { teamId, key } };
  // Looked up first, since a request that was accepted once might not pass its checks today.
  let known = await prisma.idempotencyKey.findUnique({ where });
  if (!known) {
    const creation = await prepare();
    await prisma.$transaction(async (transaction) => {
      // Of two at once, the second waits here until the first has committed, and then inserts nothing.
      const data = { teamId, key, requestHash, createdId: creation.id };
      const { count } = await transaction.idempotencyKey.createMany({ data, skipDuplicates: true });
      if (count === 1) await creation.write(transaction);
    });
    known = await prisma.idempotencyKey.findUniqueOrThrow({ where });
  }
  if (known.requestHash === requestHash) return known.createdId;
  throw refusal('CONFLICT', 'This idempotencyKey was used for a different request. Give each request its own key.');
}

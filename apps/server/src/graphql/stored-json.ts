import { Prisma } from '@cordon/store';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { batched } from './batch.ts';
import type { Context } from './context.ts';
import { JsonText } from './json-text.ts';

const { raw } = Prisma;

type Loader = (context: Context, id: string | null) => Promise<JsonText | null>;

/** Reads large documents for a reply, unparsed, and no more of them than a reply may hold. */
export function storedJson(table: string, key: string, column: string): Loader {
  const load = batched(
    (prisma, ids) => prisma.$queryRaw<{ id: string; bytes: number; text: string | null }[]>`
      SELECT id, bytes, CASE WHEN sum(bytes) OVER () <= ${API_LIMITS.replyBytes} THEN text END AS text
      FROM (SELECT "${raw(key)}" AS id, ${raw(column)}::text AS text FROM "${raw(table)}") AS stored,
        octet_length(text) AS bytes
      WHERE id = ANY (${ids}::uuid[]) AND text IS NOT NULL`,
  );
  return async (context, id) => {
    const row = await load(context, id);
    if (!row) return null;
    context.visit.replyBytes += row.bytes;
    refuseAbove(API_LIMITS.replyBytes, row.text === null ? Infinity : context.visit.replyBytes, [], (_value, limit) => {
      return `The documents in this reply come to more than ${limit} bytes. Ask for fewer at a time.`;
    });
    return new JsonText(row.text ?? '');
  };
}

import { Prisma, type PrismaClient, RunState } from '@cordon/store';
import * as z from 'zod';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { badInput } from './errors.ts';

const { sql, join, raw, empty } = Prisma;

export const DEFAULT_PAGE_SIZE = 50;

const KEY_SCHEMAS = {
  integer: z.int32(),
  float8: z.number(),
  text: z.string().refine((text) => !text.includes('\0')),
  timestamptz: z.iso.datetime(),
  '"RunState"': z.enum(RunState),
};

export interface SortKey {
  readonly expression: Prisma.Sql;
  readonly type: keyof typeof KEY_SCHEMAS;
}

export interface Listing {
  /** The listed table is named `item`. */
  readonly from: Prisma.Sql;
  readonly where: readonly Prisma.Sql[];
  /** Lists one row of `columns` for each value of `by`, which becomes its id. */
  readonly group?: { readonly by: Prisma.Sql; readonly columns: Prisma.Sql };
  /** Without one, the order is that of creation. Rows with a null key come last in both directions. */
  readonly sort?: SortKey;
  readonly descending?: boolean;
}

export interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
}

export interface Page<Row> {
  readonly edges: readonly { readonly node: Row; readonly cursor: string }[];
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
}

/** Each part is read only if it is asked for. */
export interface Connection<Row> {
  page(): Promise<Page<Row>>;
  count(): Promise<number>;
}

type Position = readonly [id: string, key: unknown];
type Keyed = { id: string; sortKey?: unknown };

/** Pages by key, not by offset: a late page costs what the first does, and new rows shift nothing. */
export function connect<Row>(prisma: PrismaClient, listing: Listing, { first, after }: PageArguments): Connection<Row> {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw badInput(['first'], `must be at least 0, but is ${size}.`);
  refuseAbove(API_LIMITS.pageSize, size, ['first'], (value, limit) => {
    return `is ${value}, above the limit of ${limit}. Ask for further pages with "after".`;
  });
  const position = after ? readCursor(after, listing.sort) : undefined;

  const readPage = async (): Promise<Page<Row>> => {
    const rows = await prisma.$queryRaw<(Row & Keyed)[]>(pageQuery(listing, position, size + 1));
    const edges = rows.slice(0, size).map((node) => ({ node, cursor: writeCursor([node.id, node.sortKey ?? null]) }));
    return { edges, hasNextPage: rows.length > size, hasPreviousPage: position !== undefined };
  };
  let page: Promise<Page<Row>> | undefined;
  return { page: () => (page ??= readPage()), count: () => countRows(prisma, listing) };
}

async function countRows(prisma: PrismaClient, { from, where, group }: Listing): Promise<number> {
  const counted = group ? sql`DISTINCT ${group.by}` : sql`*`;
  const [{ count }] = await prisma.$queryRaw<[{ count: number }]>`
    SELECT count(${counted})::int AS count FROM ${from} WHERE ${join([...where], ' AND ')}`;
  return count;
}

function pageQuery(listing: Listing, position: Position | undefined, limit: number): Prisma.Sql {
  const { from, where, group, sort, descending } = listing;
  const id = group?.by ?? sql`item.id`;
  const [direction, beyond] = descending ? [raw('DESC'), raw('<')] : [raw('ASC'), raw('>')];
  const select = (conditions: Prisma.Sql[], order: Prisma.Sql): Prisma.Sql => sql`
    SELECT ${group ? sql`${id} AS id, ${group.columns}` : sql`item.*`}
           ${sort ? sql`, ${sort.expression} AS "sortKey"` : empty}
    FROM ${from} WHERE ${join([...where], ' AND ')}
    ${group ? sql`GROUP BY ${id} HAVING` : sql`AND`} ${join([sql`TRUE`, ...conditions], ' AND ')}
    ORDER BY ${order} LIMIT ${limit}`;

  const byId = sql`${id} ${direction}`;
  const pastId = position ? [sql`${id} ${beyond} ${position[0]}::uuid`] : [];
  if (!sort) return select(pastId, byId);

  // Rows with and without a key are read apart, so that one index serves both directions.
  const { expression: key, type } = sort;
  if (position?.[1] === null) return select([sql`${key} IS NULL`, ...pastId], byId);
  const past = position
    ? sql`(${key}, ${id}) ${beyond} (${position[1]}::${raw(type)}, ${position[0]}::uuid)`
    : sql`${key} IS NOT NULL`;
  return sql`
    (${select([past], sql`${key} ${direction}, ${byId}`)}) UNION ALL (${select([sql`${key} IS NULL`], byId)})
    ORDER BY "sortKey" ${direction} NULLS LAST, id ${direction} LIMIT ${limit}`;
}

function writeCursor(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

function readCursor(cursor: string, sort: SortKey | undefined): Position {
  const schema = z.tuple([z.guid(), sort ? KEY_SCHEMAS[sort.type].nullable() : z.null()]);
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw badInput(['after'], 'is not a cursor of this list in this order. Use the endCursor of the previous page.');
  }
}

/** A pattern for ILIKE that finds `text` anywhere, with no character of it special. */
export function containing(text: string): string {
  return `%${text.trim().replace(/[\\%_]/g, '\\$&')}%`;
}

/** Keeps the rows of `item` that have `text` in these columns or in their tags. */
export function mentions(columns: Prisma.Sql, text: string): Prisma.Sql {
  return sql`concat_ws(' ', ${columns}, array_to_string(item.tags, ' ')) ILIKE ${containing(text)}`;
}

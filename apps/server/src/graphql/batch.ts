import type { PrismaClient } from '@cordon/store';
import DataLoader from 'dataloader';
import type { Context, Visit } from './context.ts';

/**
 * Turns a read of many rows into a read of one, so that a page costs one statement however long it is. Nothing is
 * cached, since mutations and subscriptions must see what has changed.
 */
export function batched<Row extends { id: string }>(
  read: (prisma: PrismaClient, ids: string[]) => Promise<Row[]>,
  keyOf = (row: Row): string => row.id,
): (context: Context, id: string | null) => Promise<Row | null> {
  const loaders = new WeakMap<Visit, DataLoader<string, Row | null>>();
  return async ({ visit, store }, id) => {
    if (id === null) return null;
    let loader = loaders.get(visit);
    if (!loader) {
      const readInOrder = async (ids: readonly string[]): Promise<(Row | null)[]> => {
        const rows = new Map((await read(store.prisma, [...new Set(ids)])).map((row) => [keyOf(row), row]));
        return ids.map((key) => rows.get(key) ?? null);
      };
      loaders.set(visit, (loader = new DataLoader(readInOrder, { cache: false })));
    }
    return loader.load(id);
  };
}

/** For a row that a foreign key guarantees. */
export async function present<Row>(loading: Promise<Row | null>): Promise<Row> {
  const row = await loading;
  if (row === null) throw new Error('A row that a foreign key points to is missing.');
  return row;
}

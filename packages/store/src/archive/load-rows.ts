import { InputError, quote } from '@cordon/core';
import type pg from 'pg';
import { codeOf } from '../operator-error.ts';
import { liftForeignKeys, listTables, quoted, type Table } from './catalogue.ts';
import type { ArchivedRow } from './read-archive.ts';

const BATCH_BYTES = 2 ** 21;

/** Writes an archive's rows, in whatever order they come, into the empty tables of the schema in use. */
export async function loadRows(client: pg.Client, rows: AsyncIterable<ArchivedRow>): Promise<void> {
  const tables = await listTables(client);
  const restoreForeignKeys = await liftForeignKeys(client);
  for await (const batch of inBatches(rows)) {
    const [{ table: name, line }] = batch;
    const table = tables.find((known) => known.name === name);
    if (!table) throw new InputError(`Line ${line}: there is no table ${quote(name)}.`);
    await insert(client, table, batch);
  }
  await restoreForeignKeys().catch((error: unknown) => {
    throw isBadData(error) ? new InputError(`It refers to a row that it does not hold: ${error.detail}`) : error;
  });
}

/** Postgres's classes 22 (a bad value) and 23 (a broken constraint). */
export function isBadData(error: unknown): error is pg.DatabaseError {
  return /^2[23]/.test(codeOf(error) ?? '');
}

async function* inBatches(rows: AsyncIterable<ArchivedRow>): AsyncGenerator<ArchivedRow[]> {
  let batch: ArchivedRow[] = [];
  let bytes = 0;
  for await (const row of rows) {
    if (batch.length > 0 && (row.table !== batch[0].table || bytes + row.bytes > BATCH_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(row);
    bytes += row.bytes;
  }
  if (batch.length > 0) yield batch;
}

async function insert(client: pg.Client, table: Table, batch: readonly ArchivedRow[]): Promise<void> {
  await client.query('SAVEPOINT batch');
  try {
    await client.query(insertStatement(table), [JSON.stringify(batch.map((row) => prepare(table, row)))]);
  } catch (error) {
    if (!isBadData(error)) throw error;
    if (batch.length === 1) throw new InputError(`Line ${batch[0].line}: ${error.message}.`);
    // Halving finds the line at fault.
    await client.query('ROLLBACK TO batch');
    await insert(client, table, batch.slice(0, batch.length >> 1));
    await insert(client, table, batch.slice(batch.length >> 1));
  }
  await client.query('RELEASE batch');
}

// A json column travels as text. Postgres can store JSON, such as "\u0000", that it cannot take apart.
function insertStatement({ name, columns }: Table): string {
  const values = columns.map((column) => `${quoted(column.name)}::${column.type}`);
  const given = columns.map((column) => `${quoted(column.name)} ${column.type === 'json' ? 'text' : column.type}`);
  return `INSERT INTO ${quoted(name)} SELECT ${values.join()} FROM json_to_recordset($1) AS given (${given.join()})`;
}

function prepare(table: Table, { line, row }: ArchivedRow): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => {
      const column = table.columns.find((known) => known.name === name);
      if (!column) throw new InputError(`Line ${line}: the table ${table.name} has no column ${quote(name)}.`);
      return [name, column.type === 'json' && value !== null ? JSON.stringify(value) : value];
    }),
  );
}

import type pg from 'pg';
import { LISTENER_NAME } from '../notices/listener.ts';
import { OperatorError } from '../operator-error.ts';
import { listTables, quoted } from './catalogue.ts';
import { BACKUP_FORMAT, type RowCounts } from './format.ts';
import { readArchive } from './read-archive.ts';
import { takeIn } from './take-in.ts';
import { writeArchive } from './write-archive.ts';

/** Everything but the list of workers, secrets included. It migrates nothing, so it is safe before an upgrade. */
export function backUp(databaseUrl: string): AsyncIterable<Buffer> {
  return writeArchive(databaseUrl, BACKUP_FORMAT, async (client) => {
    const tables = (await listTables(client)).filter(({ name }) => name !== 'Worker');
    return Object.fromEntries(tables.map(({ name }) => [name, `SELECT * FROM ${quoted(name)} ORDER BY 1`]));
  });
}

/** Fills a database that no one has used. Nothing is ever restored over data. */
export async function restore(databaseUrl: string, input: AsyncIterable<Uint8Array>): Promise<RowCounts> {
  const archive = await readArchive(input, BACKUP_FORMAT);
  const { counts } = await takeIn(databaseUrl, archive, { before: clearUnusedDatabase, review: async () => ({}) });
  return counts;
}

async function clearUnusedDatabase(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ used: boolean; open: boolean }>(`
    SELECT EXISTS (SELECT FROM "User") OR EXISTS (SELECT FROM "Team") AS used,
      EXISTS (
        SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = '${LISTENER_NAME}'
      ) AS open`);
  if (rows[0].used) {
    throw new OperatorError(
      'The database already has accounts or teams, so restore into a new database or a new CORDON_DATA_DIR.',
    );
  }
  if (rows[0].open)
    throw new OperatorError('Cordon is running on this database, so stop its servers and workers first.');
  // A server that was started once has left a secret of its own.
  const tables = await listTables(client);
  await client.query(`TRUNCATE ${tables.map(({ name }) => quoted(name)).join()}`);
}

import pg from 'pg';
import { to as copyOut } from 'pg-copy-streams';
import { connect } from '../connection.ts';
import { cordonVersion } from '../installation.ts';
import { latestMigration } from '../migrations/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import type { ArchiveFormat, Header } from './format.ts';

/** For each table, the query that gives its rows. */
export type Selections = Record<string, string>;

/**
 * Streams an archive of one moment of the database, which stays in use meanwhile. Postgres writes the JSON, so this
 * process parses nothing and holds no more than a few chunks.
 */
export async function* writeArchive(
  databaseUrl: string,
  format: ArchiveFormat,
  select: (client: pg.Client) => Promise<Selections>,
): AsyncGenerator<Buffer> {
  const client = await connect(databaseUrl);
  try {
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL timezone = 'UTC'`);
    const migration = await latestMigration(client);
    if (!migration) throw new OperatorError('The database holds nothing of Cordon, so check DATABASE_URL.');
    const selections = await select(client);
    yield lineOf({ format, cordonVersion, migration, createdAt: new Date().toISOString() } satisfies Header);
    let rows = 0;
    for (const [table, selection] of Object.entries(selections)) {
      const lines = client.query(copyOut(copyStatement(table, selection)));
      yield* lines;
      rows += lines.rowCount;
    }
    yield lineOf({ end: true, rows });
  } finally {
    await client.end();
  }
}

function lineOf(value: object): Buffer {
  return Buffer.from(`${JSON.stringify(value)}\n`);
}

/** JSON holds no bare control character, so with two of them as CSV's marks nothing is escaped. Its line ends are spacing. */
function copyStatement(table: string, selection: string): string {
  const start = pg.escapeLiteral(`{"table":${JSON.stringify(table)},"row":`);
  const line = `${start} || replace(replace(row_to_json(selected)::text, chr(10), ' '), chr(13), ' ') || '}'`;
  return `COPY (SELECT ${line} FROM (${selection}) selected) TO STDOUT (FORMAT csv, QUOTE e'\\x01', DELIMITER e'\\x02')`;
}

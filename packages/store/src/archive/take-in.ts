import { InputError, quote } from '@cordon/core';
import type pg from 'pg';
import { inTransaction, withConnection } from '../connection.ts';
import { createLogger } from '../logger.ts';
import { applyMigrations, readMigrations } from '../migrations/migrate.ts';
import { openJobs } from '../queue/jobs.ts';
import { restoreMissingJobs } from '../queue/recovery.ts';
import { listTables, quoted, type Table } from './catalogue.ts';
import type { RowCounts } from './format.ts';
import { loadRows } from './load-rows.ts';
import type { Archive } from './read-archive.ts';

/** A schema that lives only inside the transaction. */
export const STAGING = 'cordon_staging';

/** Checks and adjusts the staged rows, in `STAGING`. Names with no schema are the real tables. */
export type Review<Findings> = (client: pg.Client) => Promise<Findings>;

/**
 * Adds an archive's rows to the database, all of them or none. They go first into a schema of their own, built by the
 * migrations of their day and then carried through the later ones. So an archive of any earlier version opens, and one
 * that refers to anything outside itself does not.
 */
export async function takeIn<Findings>(
  databaseUrl: string,
  { header, rows }: Archive,
  steps: { before?: (client: pg.Client) => Promise<void>; review: Review<Findings> },
): Promise<Findings & { counts: RowCounts }> {
  const migrations = readMigrations();
  const itsMigrations = migrations.slice(0, migrations.findIndex(({ name }) => name === header.migration) + 1);
  if (itsMigrations.length === 0) {
    throw new InputError(`It was written by a newer Cordon, ${quote(header.cordonVersion)}, so upgrade this one.`);
  }

  const report = await withConnection(databaseUrl, (client) =>
    inTransaction(client, async () => {
      await applyMigrations(client, migrations);
      await steps.before?.(client);
      await client.query(`CREATE SCHEMA ${STAGING}; SET LOCAL search_path = ${STAGING}`);
      await applyMigrations(client, itsMigrations);
      await loadRows(client, rows);
      await applyMigrations(client, migrations);
      await requeueUnfinishedRuns(client);
      await client.query('ANALYZE "Run", "RunOutput"; SET LOCAL search_path TO DEFAULT');

      const findings = await steps.review(client);
      const counts = await copyStagedRows(client, await listTables(client));
      await client.query(`DROP SCHEMA ${STAGING} CASCADE`);
      return { ...findings, counts };
    }),
  );
  // Servers and workers would do this within a minute.
  const jobs = await openJobs(databaseUrl, createLogger('error'));
  await restoreMissingJobs(jobs).finally(() => jobs.close());
  return report;
}

/** Their workers are elsewhere, and are not to be counted as crashed. */
async function requeueUnfinishedRuns(client: pg.Client): Promise<void> {
  await client.query(`
    WITH requeued AS (
      UPDATE "Run" SET state = 'QUEUED', worker = NULL, "startedAt" = NULL WHERE state = 'RUNNING' RETURNING id
    )
    DELETE FROM "RunOutput" USING requeued WHERE "runId" = id`);
}

/** One statement, since foreign keys are checked at its end, and a fork and its source refer to each other's tables. */
async function copyStagedRows(client: pg.Client, tables: readonly Table[]): Promise<RowCounts> {
  const copies = tables.map(({ name, columns }, place) => {
    // An enum of one schema reaches its twin in another only by way of text.
    const values = columns.map((column) => `${quoted(column.name)}::text::${column.type}`);
    const source = `SELECT ${values.join()} FROM ${STAGING}.${quoted(name)}`;
    return `copy${place} AS (INSERT INTO ${quoted(name)} ${source} RETURNING 1)`;
  });
  const counts = tables.map(({ name }, place) => `(SELECT count(*)::int FROM copy${place}) AS ${quoted(name)}`);
  const { rows } = await client.query<RowCounts>(`WITH ${copies.join()} SELECT ${counts.join()}`);
  return rows[0];
}

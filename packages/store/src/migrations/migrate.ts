import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '@cordon/core';
import type pg from 'pg';
import { inTransaction, withConnection } from '../connection.ts';
import { cordonVersion, installationPath } from '../installation.ts';
import { OperatorError } from '../operator-error.ts';

// `prisma migrate deploy` downloads an engine when it runs, so migrations are applied here. The lock, the table and the
// checksums are Prisma's, and its own tools keep working on the same database.
const PRISMA_MIGRATION_LOCK = 72_707_369;

const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

/** The migrations that ship with this version, oldest first. */
export function readMigrations(): Migration[] {
  const folder = installationPath('prisma', 'migrations');
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, 'migration.sql'), 'utf8') }));
}

/** Brings a database up to date, and names the migrations that took. Any number of processes may call it at once. */
export function migrate(databaseUrl: string, migrations = readMigrations()): Promise<string[]> {
  return withConnection(databaseUrl, (client) => inTransaction(client, () => applyMigrations(client, migrations)));
}

/** Call in a transaction: an upgrade then happens whole or not at all, and the lock lasts until it has. */
export async function applyMigrations(client: pg.Client, migrations: readonly Migration[]): Promise<string[]> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [PRISMA_MIGRATION_LOCK]);
  await execute(client, { name: 'the table of migrations', sql: CREATE_HISTORY });
  const pending = await findPending(client, migrations);
  for (const migration of pending) {
    await execute(client, migration);
    await client.query(
      `INSERT INTO _prisma_migrations (id, migration_name, checksum, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), migration.name, checksumOf(migration)],
    );
  }
  return pending.map(({ name }) => name);
}

/** Undefined for a database that has had none. */
export async function latestMigration(client: pg.Client): Promise<string | undefined> {
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (rowCount === 0) return undefined;
  const { rows } = await client.query<{ name: string | null }>(
    'SELECT max(migration_name) AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  return rows[0].name ?? undefined;
}

async function execute(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query(sql).catch((cause: unknown) => {
    const advice = 'Cordon needs a database of its own, and a user who may create tables in it';
    throw new OperatorError(`The database is unchanged, as it refused ${name} (${messageOf(cause)}): ${advice}.`, {
      cause,
    });
  });
}

async function findPending(client: pg.Client, migrations: readonly Migration[]): Promise<Migration[]> {
  const { rows } = await client.query<{ name: string; checksum: string; finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL`,
  );
  for (const { name, checksum, finished } of rows) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new OperatorError(
        `The database is newer than this Cordon ${cordonVersion} (it has the migration ${name}), so upgrade Cordon.`,
      );
    }
    if (!finished) {
      throw new OperatorError(`Another tool left the migration ${name} half done, so finish it or restore a backup.`);
    }
    if (checksum !== checksumOf(known)) {
      throw new OperatorError(
        `The migration ${name} has changed since this database applied it, so put back the original or use a new database.`,
      );
    }
  }
  return migrations.filter((migration) => !rows.some(({ name }) => name === migration.name));
}

function checksumOf({ sql }: Migration): string {
  return createHash('sha256').update(sql).digest('hex');
}

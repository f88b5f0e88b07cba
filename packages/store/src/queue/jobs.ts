import type pg from 'pg';
import { type Db, PgBoss } from 'pg-boss';
import type { Logger } from 'pino';
import { openPool, withConnection } from '../connection.ts';
import { migrate } from '../migrations/migrate.ts';

/** The one pg-boss queue. A job has the id of its run, and exists for as long as that run is unfinished. */
export const QUEUE = 'runs';

/** A job whose worker has not been heard from for this long goes to another. pg-boss allows no less. */
export const LEASE_SECONDS = 10;

const DAY_SECONDS = 86_400;
const QUEUE_INSTALLATION_LOCK = 72_707_370;

const QUEUE_OPTIONS = {
  heartbeatSeconds: LEASE_SECONDS,
  // To pg-boss a clean hand-back is a retry too, so it is not the one to give up: runs count their own crashes.
  retryLimit: 2 ** 31 - 1,
  retryDelay: 0,
  // By default it would end a job after 15 minutes of work, and drop one after 14 days of waiting.
  expireInSeconds: 7 * DAY_SECONDS,
  retentionSeconds: 3650 * DAY_SECONDS,
  warningQueueSize: 1_000_000,
};

/** pg-boss, and the connections that the queue's own statements use. */
export interface Jobs {
  readonly boss: PgBoss;
  readonly pool: pg.Pool;
  readonly db: Db;
  close(): Promise<void>;
}

/** Migrates the database, and starts pg-boss on it. */
export async function openJobs(databaseUrl: string, logger: Logger): Promise<Jobs> {
  const migrations = await migrate(databaseUrl);
  if (migrations.length > 0) logger.info({ migrations }, 'Migrated the database');

  const pool = openPool(databaseUrl, logger, 5);
  const db: Db = { executeSql: (text, values) => pool.query(text, values) };
  const boss = new PgBoss({
    db,
    schedule: false,
    registerInstance: false,
    // recovery.ts chooses when.
    supervise: false,
    monitorIntervalSeconds: 2,
  });
  boss.on('error', ({ message }) => logger.warn({ reason: message }, "The queue's upkeep failed"));
  boss.on('warning', ({ message }) => logger.warn(message));
  async function close(): Promise<void> {
    await boss.stop({ graceful: false });
    await pool.end();
  }

  try {
    // pg-boss's own lock gives up after 30 seconds. Ours waits, and ends with its connection.
    await withConnection(databaseUrl, async (client) => {
      await client.query('SELECT pg_advisory_lock($1)', [QUEUE_INSTALLATION_LOCK]);
      await boss.start();
      await boss.createQueue(QUEUE, QUEUE_OPTIONS);
    });
  } catch (error) {
    await close();
    throw error;
  }
  return { boss, pool, db, close };
}

/** The group of a run's job. A worker leaves alone the groups that it has no solver for. */
export function solverGroup(id: string, version: string): string {
  return `${id}@${version}`;
}

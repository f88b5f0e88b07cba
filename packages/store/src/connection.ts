import { messageOf } from '@cordon/core';
import pg from 'pg';
import type { Logger } from 'pino';
import { codeOf, OperatorError } from './operator-error.ts';

export function connectionOptions(databaseUrl: string): pg.ClientConfig {
  return {
    connectionString: databaseUrl,
    application_name: 'cordon',
    connectionTimeoutMillis: 15_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A failure to connect is put in one sentence, without the password. */
export async function connect(databaseUrl: string): Promise<pg.Client> {
  const client = new pg.Client(connectionOptions(databaseUrl));
  // A broken connection also rejects the query that needs it, which is where it is dealt with.
  client.on('error', () => {});
  try {
    await client.connect();
    return client;
  } catch (cause) {
    await client.end();
    const place = `"${client.database}" at ${client.host}:${client.port}`;
    throw new OperatorError(`Cannot use the database ${place}: ${explainRefusal(cause)}.`, { cause });
  }
}

/** Lends `work` a connection of its own. */
export async function withConnection<Value>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<Value>,
): Promise<Value> {
  const client = await connect(databaseUrl);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

function explainRefusal(cause: unknown): string {
  switch (codeOf(cause)) {
    case 'ECONNREFUSED':
      return 'nothing listens there, so start Postgres or correct DATABASE_URL';
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return 'that host name is unknown, so correct DATABASE_URL';
    case '28P01':
      return 'it refused the user name or password in DATABASE_URL';
    case '3D000':
      return 'it does not exist, so create it or correct DATABASE_URL';
    default:
      return `${messageOf(cause)}; check that Postgres is up and that DATABASE_URL is right`;
  }
}

/** Commits what `work` did on `client`, or none of it. */
export async function inTransaction<Value>(client: pg.Client, work: () => Promise<Value>): Promise<Value> {
  await client.query('BEGIN');
  try {
    const value = await work();
    await client.query('COMMIT');
    return value;
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error is the one to report.
    await client.query('ROLLBACK').catch(() => {});
    throw error;
  }
}

/** A pool that outlives a restart of Postgres: broken connections are dropped, and new ones made on demand. */
export function openPool(databaseUrl: string, logger: Logger, max: number): pg.Pool {
  const pool = new pg.Pool({ ...connectionOptions(databaseUrl), max, idleTimeoutMillis: 60_000 });
  pool.on('error', (error) => logger.debug({ err: error }, 'An idle database connection broke'));
  // The pool listens only to idle connections, and an error that no one listens to ends the process.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

import pg from 'pg';
import type { Logger } from 'pino';
import { connectionOptions } from '../connection.ts';
import { repeat } from '../repeat.ts';

export interface Subscriber {
  onNotice(payload: string): void;
  /** Postgres keeps no notice for a listener that is away, so some may have been missed. */
  onReconnect(): void;
}

/** Every server and worker keeps a connection of this name open. */
export const LISTENER_NAME = 'cordon listener';

const CHECK_MS = 1000;
const ANSWER_MS = 15_000;

/** Listens to `channel` through any number of broken connections, and returns how to stop. */
export async function listen(
  databaseUrl: string,
  channel: string,
  logger: Logger,
  subscriber: Subscriber,
): Promise<() => Promise<void>> {
  async function connect(): Promise<pg.Client> {
    const client = new pg.Client({
      ...connectionOptions(databaseUrl),
      application_name: LISTENER_NAME,
      query_timeout: ANSWER_MS,
    });
    client.on('error', () => {});
    client.on('notification', ({ payload = '' }) => subscriber.onNotice(payload));
    try {
      await client.connect();
      await client.query(`LISTEN ${pg.escapeIdentifier(channel)}`);
      return client;
    } catch (error) {
      void client.end();
      throw error;
    }
  }

  let client = await connect();
  // A connection that only listens would never learn that the network had dropped it.
  const stopChecking = repeat('Listening to the database', CHECK_MS, logger, async () => {
    try {
      await client.query('');
    } catch {
      void client.end();
      client = await connect();
      subscriber.onReconnect();
    }
  });
  return async () => {
    await stopChecking();
    await client.end();
  };
}

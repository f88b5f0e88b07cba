import { randomUUID } from 'node:crypto';
import { createLogger, withConnection } from '@cordon/store';
import { createTestDatabase } from '@cordon/store/testing';
import { startWorker, type WorkerSettings } from '@cordon/worker';
import { hashToken } from '../accounts/tokens.ts';
import { type RunningServer, type ServerSettings, startServer } from '../start-server.ts';
import { Client, type Json } from './client.ts';

export type Member = Client & { readonly userId: string };

/** A real server on a database of its own, and whatever else a test starts beside it. */
export interface Platform extends Omit<RunningServer, 'stop'> {
  readonly databaseUrl: string;
  readonly anonymous: Client;
  addServer(settings?: Partial<ServerSettings>): Promise<RunningServer>;
  addWorker(settings?: Partial<WorkerSettings>): Promise<{ stop(): Promise<void> }>;
  /** A user with an API key, written straight to the database because hashing a password is slow on purpose. */
  addUser(): Promise<Member>;
  sql(text: string, ...values: unknown[]): Promise<Json[]>;
  stop(): Promise<void>;
}

export async function startPlatform(settings: Partial<ServerSettings> = {}): Promise<Platform> {
  const parts = new AsyncDisposableStack();
  const { url: databaseUrl } = parts.adopt(await createTestDatabase(), (database) => database.drop());
  const shared = { databaseUrl, logger: createLogger('error') };
  const addServer: Platform['addServer'] = async (own) =>
    parts.adopt(await startServer({ ...shared, port: 0, ...own }), (server) => server.stop());
  const sql: Platform['sql'] = async (text, ...values) =>
    (await withConnection(databaseUrl, (client) => client.query(text, values))).rows;
  const { url, setupLink } = await addServer(settings);

  return {
    url,
    setupLink,
    databaseUrl,
    anonymous: new Client(url),
    addServer,
    addWorker: async (own) =>
      parts.adopt(await startWorker({ ...shared, workers: 1, ...own }), (worker) => worker.stop()),
    async addUser() {
      const [userId, key] = [randomUUID(), randomUUID()];
      await sql(
        `WITH added AS (INSERT INTO "User" (id, name, email) VALUES ($1, 'Member', $2))
         INSERT INTO "ApiKey" (id, "userId", name, prefix, "keyHash") VALUES ($1, $1, 'test', '', $3)`,
        userId,
        `${userId}@example.com`,
        hashToken(key),
      );
      return Object.assign(new Client(url, { authorization: `Bearer ${key}` }), { userId });
    },
    sql,
    stop: () => parts.disposeAsync(),
  };
}

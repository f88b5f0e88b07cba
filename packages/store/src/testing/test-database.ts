import { randomBytes } from 'node:crypto';
import { withConnection } from '../connection.ts';
import { migrate } from '../migrations/migrate.ts';

export interface TestDatabase extends AsyncDisposable {
  readonly url: string;
  readonly drop: () => Promise<void>;
}

/** A database of its own on the test run's Postgres. */
export async function createTestDatabase({ migrated = true } = {}): Promise<TestDatabase> {
  const serverUrl = process.env.CORDON_TEST_POSTGRES;
  if (!serverUrl) throw new Error("Add the store's src/testing/global-setup.ts to this project's Vitest globalSetup.");
  const name = `test_${randomBytes(8).toString('hex')}`;
  const administer = async (sql: string): Promise<void> => {
    await withConnection(serverUrl, (client) => client.query(sql));
  };

  await administer(`CREATE DATABASE ${name}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  if (migrated) await migrate(url.href);
  const drop = (): Promise<void> => administer(`DROP DATABASE ${name} WITH (FORCE)`);
  return { url: url.href, drop, [Symbol.asyncDispose]: drop };
}

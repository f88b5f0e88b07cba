import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { schemaDifference } from '../../scripts/schema-difference.ts';
import { withConnection } from '../connection.ts';
import { installationPath } from '../installation.ts';
import { createLogger } from '../logger.ts';
import { openStore } from '../open-store.ts';
import { createTestDatabase } from '../testing/index.ts';
import { migrate, readMigrations } from './migrate.ts';

const first = { name: '1_first', sql: 'CREATE TABLE one (id int)' };
const second = { name: '2_second', sql: "CREATE TABLE two (note text DEFAULT ';')" };

async function select(url: string, sql: string) {
  return (await withConnection(url, (client) => client.query(sql))).rows;
}

test('the migrations give exactly the Prisma schema', async () => {
  await using database = await createTestDatabase();
  const schema = readFileSync(installationPath('prisma', 'schema.prisma'), 'utf8');
  const advice = 'Write the missing migration with: pnpm --filter @cordon/store migration NAME';
  expect(await schemaDifference(database.url, schema), advice).toBeNull();
  const drifted = schema.replace('model Team {', 'model Team {\n  motto String?');
  expect(await schemaDifference(database.url, drifted)).toMatch(/ADD COLUMN +"motto"/);
});

test('no migration names a schema, since imports replay them in another', () => {
  for (const { sql } of readMigrations()) expect(sql).not.toMatch(/\bpublic"?\./i);
});

test('many can open one new database at once, and it is migrated once', async () => {
  await using database = await createTestDatabase({ migrated: false });
  const stores = await Promise.all(Array.from({ length: 5 }, () => openStore(database.url, createLogger('silent'))));
  await Promise.all(stores.map((store) => store.close()));
  const history = await select(database.url, 'SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1');
  expect(history).toEqual(readMigrations().map(({ name }) => ({ name })));
});

test('an upgrade applies what is new, whole or not at all', async () => {
  await using database = await createTestDatabase({ migrated: false });
  expect(await migrate(database.url, [first])).toEqual(['1_first']);
  const broken = { name: '3_broken', sql: 'DROP TABLE absent' };
  await expect(migrate(database.url, [first, second, broken])).rejects.toThrow(/unchanged, as it refused 3_broken/);
  expect(await migrate(database.url, [first, second])).toEqual(['2_second']);
  expect(await migrate(database.url, [first, second])).toEqual([]);
});

test('refuses a database whose history is not its own', async () => {
  await using database = await createTestDatabase({ migrated: false });
  await migrate(database.url, [first, second]);
  await expect(migrate(database.url, [first])).rejects.toThrow(/newer than this Cordon .*2_second/);
  await expect(migrate(database.url, [first, { ...second, sql: '' }])).rejects.toThrow(/2_second has changed/);
  await select(database.url, 'UPDATE _prisma_migrations SET finished_at = NULL');
  await expect(migrate(database.url, [first, second])).rejects.toThrow(/half done/);
});

test.each([
  [{ password: 'hunter2' }, 'refused the user name or password'],
  [{ pathname: 'absent' }, 'it does not exist'],
])('says why it cannot connect with %o', async (change, reason) => {
  const url = Object.assign(new URL(process.env.CORDON_TEST_POSTGRES!), change);
  const { message } = await migrate(url.href).catch((error) => error);
  expect(message).toContain(reason);
  expect(message).not.toContain(url.password);
});

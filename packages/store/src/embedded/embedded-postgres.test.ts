import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { withConnection } from '../connection.ts';
import { recordedPostmaster } from './data-folder.ts';
import {
  borrowEmbeddedPostgres,
  type Database,
  runningEmbeddedUrl,
  startEmbeddedPostgres,
} from './embedded-postgres.ts';

// Only its owner can enter a temporary folder, so as root these also try a data folder that Postgres's account cannot reach.
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cordon-embedded-'));
const dataDir = path.join(scratch, 'my data');
const started: Database[] = [];

async function start(folder = dataDir) {
  started.push(await startEmbeddedPostgres(folder, { durable: false }));
  return started.at(-1)!;
}

const select = async (url: string, sql: string) => (await withConnection(url, (client) => client.query(sql))).rows;
const notesIn = ({ url }: Database) => select(url, 'SELECT * FROM notes');

beforeAll(async () => {
  const postgres = await start();
  await select(postgres.url, "CREATE TABLE notes AS SELECT 'kept' AS note");
  await postgres.stop();
});
afterEach(() => Promise.all(started.splice(0).map((postgres) => postgres.stop())));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

test('keeps its data and its address from one start to the next, behind a private password', async () => {
  const first = await start();
  await first.stop();
  expect(recordedPostmaster(dataDir)).toBeUndefined();
  const second = await start();
  expect(second.url).toBe(first.url);
  expect(await notesIn(second)).toEqual([{ note: 'kept' }]);
  expect(await select(second.url, "SELECT lower('ÄЖ') AS text")).toEqual([{ text: 'äж' }]);
  await expect(select(second.url.replace(/:\w+@/, ':guess@'), '')).rejects.toThrow('refused the user name or password');
  expect(fs.statSync(path.join(dataDir, 'postgres-password')).mode & 0o077).toBe(0);
});

test('is started again when it dies', async () => {
  const postgres = await start();
  const { pid } = recordedPostmaster(dataDir)!;
  process.kill(pid, 'SIGKILL');
  await expect.poll(() => recordedPostmaster(dataDir)?.pid ?? pid).not.toBe(pid);
  await expect.poll(() => notesIn(postgres)).toEqual([{ note: 'kept' }]);
});

test('lends itself to other commands, but not to a second server', async () => {
  expect(runningEmbeddedUrl(dataDir)).toBeUndefined();
  const postgres = await start();
  await (await borrowEmbeddedPostgres(dataDir)).stop();
  await expect(start()).rejects.toThrow('Another Cordon is using the data folder');
  expect(await notesIn(postgres)).toHaveLength(1);
  await expect(borrowEmbeddedPostgres(path.join(scratch, 'absent'))).rejects.toThrow('There is no database in');
});

test('starts from a copy of a live folder, and leaves the original running', async () => {
  const original = await start();
  const { pid } = recordedPostmaster(dataDir)!;
  const copy = path.join(scratch, 'copy');
  fs.cpSync(dataDir, copy, { recursive: true });
  expect(await notesIn(await start(copy))).toHaveLength(1);
  expect(await notesIn(original)).toHaveLength(1);
  expect(recordedPostmaster(dataDir)?.pid).toBe(pid);
});

test('says what is wrong with a folder that it cannot use', async () => {
  await expect(start(path.join(dataDir, 'lock', 'below'))).rejects.toThrow('Cannot write to the data folder');
  fs.mkdirSync(path.join(scratch, 'keyless', 'postgres'), { recursive: true });
  await expect(start(path.join(scratch, 'keyless'))).rejects.toThrow(/password file .* is missing/);
});

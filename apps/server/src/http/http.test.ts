import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { createLogger, installationPath } from '@cordon/store';
import { auditServer } from 'graphql-http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Client } from '../testing/client.ts';
import { startPlatform } from '../testing/platform.ts';
import { teamWithFence } from '../testing/steps.ts';

let platform, client, made;
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
  made = await teamWithFence(client);
});
afterAll(() => platform.stop());

test('the endpoint passes every MUST of GraphQL over HTTP', async () => {
  const musts = (await auditServer({ url: `${platform.url}/graphql` })).filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test.for([
  ['/graphql', '{"query": ', 400],
  ['/graphql', '{"query": "{ viewer {"}', 400],
  ['/graphql', '{"query": "{ nothing }"}', 400],
  ['/graphql', '[]', 400],
  ['/api/auth/sign-in/email', 'null', 400],
  ['/api/auth/delete-user', '{}', 404],
])('POST %s with %s is answered in words', async ([path, body, status]) => {
  const response = await client.post(path, body);
  const text = await response.text();
  expect([response.status, text]).toEqual([status, expect.stringContaining('"message":')]);
  expect(text).not.toMatch(/stacktrace|node_modules|\.ts:/);
});

test("a fault of the server's own is logged, and tells the client nothing", async () => {
  const logged = [];
  const logger = Object.assign(createLogger('silent'), { error: (fields) => logged.push(fields.err.message) });
  const elsewhere = new Client((await platform.addServer({ logger })).url, client.headers);
  await platform.sql('ALTER TABLE "ShareLink" RENAME TO hidden');
  const reply = await elsewhere.send('{ shared(token: "x") { title } }');
  await platform.sql('ALTER TABLE hidden RENAME TO "ShareLink"');
  expect(reply.errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
  expect([/ShareLink|prisma/i.test(JSON.stringify(reply)), /ShareLink/i.test(logged.join())]).toEqual([false, true]);
});

test('a stop lets a request under way finish, and then the port is closed', async () => {
  const server = await platform.addServer();
  const elsewhere = new Client(server.url, client.headers);
  expect(await (await elsewhere.get('/healthz')).json()).toEqual({ status: 'ok' });
  const holding = platform.sql('DO $$ BEGIN LOCK "Scenario"; PERFORM pg_sleep(2); END $$');
  const locks = (granted) =>
    platform.sql(`SELECT FROM pg_locks WHERE relation = '"Scenario"'::regclass AND granted = $1`, granted);
  await expect.poll(() => locks(true), { timeout: 30_000 }).not.toEqual([]);
  const asking = elsewhere.ask(`{ scenario(id: "${made.scenarioId}") { name } }`);
  await Promise.race([asking, expect.poll(() => locks(false), { timeout: 30_000 }).not.toEqual([])]);
  await Promise.all([server.stop(), holding]);
  expect(await asking).toEqual({ name: 'North fence' });
  await expect(elsewhere.get('/healthz')).rejects.toThrow('fetch failed');
});

describe("the manual's examples", () => {
  async function run({ skip }, program, ...args) {
    const key = client.headers.authorization.replace('Bearer ', '');
    const env = { PATH: process.env.PATH, CORDON_URL: platform.url, CORDON_API_KEY: key, CORDON_TEAM: made.teamId };
    const needed = program === 'sh' ? 'curl' : program;
    const isThere = await promisify(execFile)(needed, ['--version']).then(Boolean, () => false);
    skip(!isThere && !process.env.CORDON_REQUIRE_BROWSER, `${needed} is not installed`);
    return (await promisify(execFile)(program, args, { env, cwd: installationPath('examples', 'api') })).stdout;
  }

  test('a first request', async (context) => {
    const [, command] = /```sh\n([^`]+)```/.exec(readFileSync(installationPath('docs', 'api.md'), 'utf8'));
    expect(await run(context, 'sh', '-c', command)).toContain('"name":"Field team"');
  });

  test('solve.sh', async (context) => {
    await platform.addWorker();
    expect((await run(context, 'sh', 'solve.sh')).match(/^m\d+,/gm).length).toBeGreaterThan(20);
  });

  test('record.py', async (context) => {
    expect(await run(context, 'python3', 'record.py', made.scenarioId)).toBe('3 mobiles; the proven optimum is 3.\n');
  });
});

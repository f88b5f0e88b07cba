// Real processes, and real waits for a lease to lapse. The waits are idle, so the suites run side by side.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  installationPath,
  MAX_CRASHES,
  runningEmbeddedUrl,
  startEmbeddedPostgres,
  withConnection,
} from '@cordon/store';
import { addRuns, addTeam, openTestStore } from '@cordon/store/testing';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { type Cordon, Machine, PATIENCE } from './testing/machine.ts';
import { familyOf, signalAll } from './testing/process-table.ts';
import { testSolversOn, Trial } from './testing/trial.ts';

const LONGER_THAN_A_LEASE_MS = 11_000;

// For the undisturbed runs, which are made in this process, the gate is a file that exists.
vi.stubEnv('CORDON_TEST_GATE', installationPath('package.json'));

describe.concurrent('two servers and three workers that migrated one new database at once', () => {
  const machine = new Machine();
  const startPostgres = () => startEmbeddedPostgres(machine.dataDir, { durable: false });
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let servers: Cordon[];
  let workers: Cordon[];
  let urls: string[];
  let trial: Trial;

  const begin = (url: string) => trial.begin(url, workers.filter(({ alive }) => alive).length);
  const inTurn = { concurrent: false };

  beforeAll(async () => {
    postgres = await startPostgres();
    const DATABASE_URL = postgres.url;
    servers = [1, 2].map(() => machine.start(['serve'], { DATABASE_URL, CORDON_WORKERS: '0' }));
    workers = [1, 2, 3].map(() => machine.start(['worker'], { DATABASE_URL, ...testSolversOn(machine) }));
    urls = await Promise.all([...servers, ...workers].map((cordon) => cordon.ready()));
    trial = await Trial.prepare(machine, DATABASE_URL);
  });

  afterAll(async () => {
    await Promise.all([...servers, ...workers].map((cordon) => cordon.dispose()));
    await postgres.stop();
    await machine[Symbol.asyncDispose]();
  });

  test('share the work, and outlive a restart of Postgres', inTurn, async () => {
    const solving = await begin(urls[0]);
    expect(new Set(solving.map(({ worker }) => worker)).size).toBe(3);
    await postgres.stop();
    trial.openGate();
    await Promise.all(workers.map((worker) => worker.prints(/Results could not be written yet/)));
    postgres = await startPostgres();
    await trial.expectUnharmed(urls[1]);
  });

  test('lose nothing to kill -9 of a server', inTurn, async () => {
    await begin(urls[0]);
    await servers[0].endBy(() => servers[0].signal('SIGKILL'));
    await trial.expectUnharmed(urls[1]);
  });

  test('lose nothing to kill -9 of a worker', inTurn, async () => {
    const [victim, name] = [workers[0], await workers[0].ready()];
    const { id } = (await begin(urls[1])).find(({ worker }) => worker === name)!;
    await victim.endBy(() => victim.signal('SIGKILL'));
    await trial.expectUnharmed(urls[1]);
    expect((await trial.runs()).find((run) => run.id === id)?.crashes).toBeGreaterThan(0);
  });

  test('take nothing from a worker that wakes after its lease has lapsed', inTurn, async () => {
    const [sleeper, name] = [workers[1], await workers[1].ready()];
    const { id } = (await begin(urls[1])).find(({ worker }) => worker === name)!;
    // Its solver is another process, which goes on, and has a result waiting for it when it wakes.
    sleeper.signal('SIGSTOP');
    await trial.expectUnharmed(urls[1]);
    const before = await trial.runs();
    sleeper.signal('SIGCONT');
    await sleeper.prints(new RegExp(`${id}.*no longer this worker's`));
    expect(await trial.runs()).toEqual(before);
  });
});

test.concurrent('`cordon serve` carries on after its machine sleeps, and after kill -9 of all its processes', async () => {
  await using machine = new Machine();
  const first = machine.start(['serve'], testSolversOn(machine));
  const url = await first.ready();
  const databaseUrl = runningEmbeddedUrl(machine.dataDir)!;
  const trial = await Trial.prepare(machine, databaseUrl);
  const [{ id, attempt, crashes }] = await trial.begin(url, 1);

  const family = familyOf(first.pid);
  signalAll(family, 'SIGSTOP');
  await sleep(LONGER_THAN_A_LEASE_MS);
  const wokenAt = new Date();
  signalAll(family, 'SIGCONT');
  const hasSupervised = (client) => client.query('SELECT FROM pgboss.queue WHERE monitor_on > $1', [wokenAt]);
  await vi.waitUntil(async () => (await withConnection(databaseUrl, hasSupervised)).rowCount, PATIENCE);
  expect((await trial.runs()).find((run) => run.id === id)).toMatchObject({ state: 'RUNNING', attempt, crashes });

  await first.endBy((all) => signalAll(all, 'SIGKILL'));
  await trial.expectUnharmed(await machine.start(['serve'], testSolversOn(machine)).ready());
});

test.concurrent('a run that kills its worker every time fails with that reason, and harms no other', async () => {
  await using store = await openTestStore();
  await using machine = new Machine({ DATABASE_URL: store.url, CORDON_WORKERS: '2' });
  const team = await addTeam(store);
  const [deadly] = await addRuns(store, team, 1, { solver: 'kills-its-worker' });
  const others = await addRuns(store, team, 5);

  for (let deaths = 0; deaths < MAX_CRASHES; deaths++) {
    const { code } = await machine.start(['worker'], testSolversOn(machine)).ended;
    expect(code).toBeNull();
    // The tests above wait for a lease to lapse. Here that would be three more waits.
    await store.pool.query(`UPDATE pgboss.job SET heartbeat_on = heartbeat_on - interval '1 minute'`);
  }
  const survivor = machine.start(['worker'], testSolversOn(machine));
  await vi.waitUntil(async () => (await store.prisma.run.count({ where: { finishedAt: null } })) === 0, PATIENCE);
  expect(await store.prisma.run.findUnique({ where: { id: deadly } })).toMatchObject({
    state: 'FAILED',
    failure: expect.stringContaining('This run killed its worker'),
  });
  expect(await store.prisma.run.count({ where: { state: 'SUCCEEDED' } })).toBe(others.length);
  expect(survivor.alive).toBe(true);
});

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createLogger, liveWorkers } from '@cordon/store';
import { addRuns, addTeam, openTestStore, type SampleTeam, type TestStore } from '@cordon/store/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { hasLiveWorkerHere, startWorker, type Worker, type WorkerSettings } from './start-worker.ts';

const plugins = [path.join(import.meta.dirname, 'fixtures', 'test-solvers.js')];
const gate = path.join(os.tmpdir(), `cordon-gate-${process.pid}`);
vi.stubEnv('CORDON_TEST_GATE', gate);

let store: TestStore;
let team: SampleTeam;
const workers: Worker[] = [];

beforeEach(async () => {
  store = await openTestStore();
  team = await addTeam(store);
});

afterEach(async () => {
  await Promise.all(workers.splice(0).map((worker) => worker.stop()));
  await store[Symbol.asyncDispose]();
  fs.rmSync(gate, { force: true });
});

async function start(settings: Partial<WorkerSettings> = {}) {
  workers.push(await startWorker({ databaseUrl: store.url, logger: createLogger('silent'), workers: 1, ...settings }));
  return workers.at(-1)!;
}

const runWith = (id: string) => store.prisma.run.findUniqueOrThrow({ where: { id }, include: { output: true } });
const reaches = (id: string, expected: object) => expect.poll(() => runWith(id)).toMatchObject(expected);
const succeeded = () => store.prisma.run.count({ where: { state: 'SUCCEEDED' } });

test('stores a verified result, with who made it and when', async () => {
  const { name } = await start();
  const [id] = await addRuns(store, team, 1, { certificate: true });
  await reaches(id, {
    state: 'SUCCEEDED',
    status: 'optimal',
    mobileCount: 3,
    gap: 0,
    worker: name,
    cordonVersion: expect.any(String),
    startedAt: expect.any(Date),
    finishedAt: expect.any(Date),
    output: { result: { barriers: [{ sensors: ['a', 'c'] }], certificate: expect.any(Object) } },
  });
});

test('two workers drain a backlog, and each run gets its own result', async () => {
  await Promise.all([start(), start()]);
  await addRuns(store, team, 300);
  await expect.poll(succeeded).toBe(300);
  for (const { seed, output } of await store.prisma.run.findMany({ include: { output: true } })) {
    expect(output?.result).toMatchObject({ solver: { seed } });
  }
  await expect.poll(async () => (await store.pool.query('SELECT FROM pgboss.job')).rowCount).toBe(0);
});

test("announces its solvers, and leaves a plugin's run for a worker that has it", async () => {
  fs.writeFileSync(gate, '');
  const [ofPlugin] = await addRuns(store, team, 1, { solver: 'gated' });
  const [builtIn] = await addRuns(store, team, 1);
  await start();
  await reaches(builtIn, { state: 'SUCCEEDED' });
  expect(await runWith(ofPlugin)).toMatchObject({ state: 'QUEUED' });
  await start({ plugins });
  await reaches(ofPlugin, { state: 'SUCCEEDED', crashes: 0 });
  const announced = await liveWorkers(store);
  expect(announced.map(({ solvers }) => solvers.some(({ id }) => id === 'gated'))).toEqual([false, true]);
});

test('shows progress, and frees the thread of a run that is cancelled', async () => {
  await start({ plugins });
  const [runId] = await addRuns(store, team, 1, { solver: 'gated' });
  await reaches(runId, { state: 'RUNNING', output: { trace: [{ best: expect.any(Number) }] } });
  const [next] = await addRuns(store, team, 1);
  await store.queue.cancel({ runId });
  await reaches(next, { state: 'SUCCEEDED' });
  expect(await runWith(runId)).toMatchObject({ state: 'CANCELLED', output: { result: null } });
});

test("records why a run failed, holds a run to the operator's time limit, and goes on", async () => {
  await start({ plugins, maxRunSeconds: 2 });
  const [failing] = await addRuns(store, team, 1, { solver: 'throws' });
  const [endless] = await addRuns(store, team, 1, { solver: 'gated', timeLimitSeconds: 3600 });
  await reaches(failing, { state: 'FAILED', failure: expect.stringContaining('no luck'), crashes: 0 });
  await reaches(endless, { finishedAt: expect.any(Date) });
});

test('gives up the runs that it claimed ahead when a slow one holds its thread', async () => {
  await addRuns(store, team, 50);
  await addRuns(store, team, 2, { solver: 'gated' });
  await addRuns(store, team, 50);
  await start({ plugins });
  await expect.poll(succeeded).toBe(50);
  await expect.poll(() => store.prisma.run.count({ where: { state: 'RUNNING' } })).toBe(1);
  await start();
  await expect.poll(succeeded).toBe(100);
});

test('hands its runs back when it stops, and is no longer listed', async () => {
  const worker = await start({ plugins });
  const [id] = await addRuns(store, team, 1, { solver: 'gated' });
  await reaches(id, { state: 'RUNNING' });
  expect(await hasLiveWorkerHere(store.url)).toBe(true);
  await worker.stop();
  expect(await runWith(id)).toMatchObject({ state: 'QUEUED', worker: null, crashes: 0, output: null });
  expect(await hasLiveWorkerHere(store.url)).toBe(false);
});

import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { createLogger } from '../logger.ts';
import type { RunChange } from '../notices/events.ts';
import { addRuns, addTeam, openTestStore, type SampleTeam, type TestStore } from '../testing/index.ts';
import { runOf } from '../testing/sample-team.ts';
import { Claims, type Lease, MAX_CRASHES } from './claims.ts';
import { type Jobs, openJobs, QUEUE } from './jobs.ts';
import { restoreMissingJobs } from './recovery.ts';

let store: TestStore;
let jobs: Jobs;
let team: SampleTeam;

beforeEach(async () => {
  store = await openTestStore();
  jobs = await openJobs(store.url, createLogger('silent'));
  team = await addTeam(store);
});

afterEach(async () => {
  await jobs.close();
  await store[Symbol.asyncDispose]();
});

function worker(name: string, solverIds = ['exact']) {
  const solvers = solverIds.map((id) => ({ id, version: '1.0.0', description: '', paramsSchema: {} }));
  return new Claims(jobs, { name, solvers });
}

const take = async (claims: Claims, count: number) => (await claims.take(count)).attempts;
const takeIds = async (claims: Claims, count: number) => (await take(claims, count)).map(({ id }) => id);
const runWith = (id: string) => store.prisma.run.findUniqueOrThrow({ where: { id }, include: { output: true } });
const jobCount = async () => (await store.pool.query('SELECT FROM pgboss.job')).rowCount;
const end = (claims: Claims, lease: Lease, reason: string) =>
  claims.finish([{ lease, ending: { kind: 'failed', reason } }]);

/** What pg-boss does to a job whose heartbeat has stopped. The fault tests wait for the real thing. */
const lapse = ({ id }: Lease) => jobs.boss.fail(QUEUE, id);

describe('queuing', () => {
  test('writes a run and its job together, or neither', async () => {
    const abandoned = store.prisma.$transaction(async (transaction) => {
      await store.queue.enqueue(transaction, [await transaction.run.create({ data: runOf(team) })]);
      expect(await jobCount()).toBe(0);
      throw new Error('rolled back');
    });
    await expect(abandoned).rejects.toThrow('rolled back');
    expect([await store.prisma.run.count(), await jobCount()]).toEqual([0, 0]);
    await addRuns(store, team, 3);
    expect([await store.prisma.run.count(), await jobCount()]).toEqual([3, 3]);
  });

  test('gives each run to one of several workers that ask at once', async () => {
    const ids = await addRuns(store, team, 60);
    const shares = await Promise.all(['a', 'b', 'c', 'd'].map((name) => takeIds(worker(name), 15)));
    expect(shares.flat().sort()).toEqual(ids.sort());
  });

  test('gives a run only to a worker with that solver, in that version', async () => {
    const [ofPlugin] = await addRuns(store, team, 1, { solver: 'mine' });
    const [ofOtherVersion] = await addRuns(store, team, 1, { solver: 'mine', solverVersion: '2.0.0' });
    const [builtIn] = await addRuns(store, team, 1);
    expect(await takeIds(worker('plain'), 9)).toEqual([builtIn]);
    expect(await takeIds(worker('equipped', ['exact', 'mine']), 9)).toEqual([ofPlugin]);
    expect(await runWith(ofOtherVersion)).toMatchObject({ state: 'QUEUED', crashes: 0 });
  });

  test('makes the jobs of queued runs again if they are gone', async () => {
    const ids = await addRuns(store, team, 2);
    await worker('a').handBack(await take(worker('a'), 2));
    await jobs.boss.deleteAllJobs(QUEUE);
    await restoreMissingJobs(jobs);
    expect(await takeIds(worker('a'), 9)).toEqual(ids);
  });
});

describe('fairness', () => {
  test("a single run waits for no long experiment, another team's or its own", async () => {
    await addRuns(store, team, 500);
    await take(worker('a'), 20);
    const singles = [...(await addRuns(store, await addTeam(store), 1)), ...(await addRuns(store, team, 1))];
    expect(await takeIds(worker('a'), 3)).toEqual(expect.arrayContaining(singles));
  });

  test('teams take turns, however many experiments one of them starts', async () => {
    const [first] = [await addRuns(store, team, 30), await addRuns(store, team, 30)];
    await take(worker('a'), 10);
    const others = await addRuns(store, await addTeam(store), 30);
    const turns = others.slice(0, 5).flatMap((other, turn) => [first[10 + turn], other]);
    expect(await takeIds(worker('a'), 10)).toEqual(turns);
  });
});

describe('attempts', () => {
  test('a worker that has lost a run can neither write to it, renew it nor hand it back', async () => {
    const [id] = await addRuns(store, team, 1);
    const [slow, quick] = [worker('slow'), worker('quick')];
    const [stale] = await take(slow, 1);
    await lapse(stale);
    const [fresh] = await take(quick, 1);

    await slow.reportTrace(stale, [{ evaluations: 1, iteration: 1, ms: 1, best: 9 }]);
    await slow.handBack([stale]);
    expect(await end(slow, stale, 'stale')).toEqual([]);
    expect(await slow.renew([stale])).toEqual([stale]);
    expect(await runWith(id)).toMatchObject({ state: 'RUNNING', worker: 'quick', crashes: 1, output: null });

    expect(await quick.renew([fresh])).toEqual([]);
    expect(await end(quick, fresh, 'fresh')).toEqual([id]);
    expect(await end(quick, fresh, 'twice')).toEqual([]);
    expect(await runWith(id)).toMatchObject({ state: 'FAILED', failure: 'fresh' });
    expect(await jobCount()).toBe(0);
  });

  test('a lost run is queued again even when no worker is left', async () => {
    const [id] = await addRuns(store, team, 1);
    await lapse((await take(worker('a'), 1))[0]);
    await expect.poll(() => runWith(id)).toMatchObject({ state: 'QUEUED', worker: null, crashes: 1 });
  });

  test('a run that is handed back keeps its turn, and counts no crash', async () => {
    const [id] = await addRuns(store, team, 5);
    for (let round = 0; round <= MAX_CRASHES; round++) await worker('a').handBack(await take(worker('a'), 2));
    expect(await take(worker('a'), 1)).toMatchObject([{ id, crashes: 0 }]);
  });

  test('a run with one try left is kept out of batches', async () => {
    const [id] = await addRuns(store, team, 1, { crashes: MAX_CRASHES - 1 });
    const innocent = await addRuns(store, team, 2);
    const { attempts, suspect } = await worker('a').take(9);
    expect(attempts.map((attempt) => attempt.id)).toEqual(innocent);
    expect(await worker('a').claimAlone(suspect!)).toMatchObject([{ id }]);
  });

  test('stores whatever text a plugin throws', async () => {
    const [id] = await addRuns(store, team, 1);
    await end(worker('a'), (await take(worker('a'), 1))[0], `a\0b\ud800'${'x'.repeat(10_000)}`);
    expect((await runWith(id)).failure).toBe(`a\uFFFDb\uFFFD'`.padEnd(4000, 'x'));
  });
});

describe('cancelling', () => {
  test("ends an experiment's waiting and running runs, leaves its finished ones, and tells the servers", async () => {
    const { id: experimentId } = await store.prisma.experiment.create({
      data: { teamId: team.teamId, name: 'Trial', solverSettings: [], repeats: 4, seed: 1 },
    });
    const ids = await addRuns(store, team, 4, { experimentId });
    const [finished, running] = await take(worker('a'), 2);
    await end(worker('a'), finished, 'done');
    const changes: RunChange[] = [];
    store.events.onRuns((change) => changes.push(change));

    expect(await store.queue.cancel({ experimentId })).toBe(3);
    expect(await worker('a').renew([running])).toEqual([running]);
    expect(await end(worker('a'), running, 'late')).toEqual([]);
    const states = (await Promise.all(ids.map(runWith))).map(({ state }) => state);
    expect(states).toEqual(['FAILED', 'CANCELLED', 'CANCELLED', 'CANCELLED']);
    expect(await jobCount()).toBe(0);
    await expect.poll(() => changes).toContainEqual({ runId: null, experimentId, teamId: team.teamId });
  });

  test('drops the job of a run that was deleted, whoever meets it', async () => {
    await addRuns(store, team, 1);
    await addRuns(store, team, 1, { solver: 'retired' });
    await store.prisma.run.deleteMany();
    expect(await take(worker('a'), 9)).toEqual([]);
    expect(await jobCount()).toBe(0);
  });
});

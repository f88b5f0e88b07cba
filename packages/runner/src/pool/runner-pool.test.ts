import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { generateScenario } from '@cordon/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { resolveParams } from '../solvers/solver-info.ts';
import { RunnerPool } from './runner-pool.ts';

const fixture = (name) => path.join(import.meta.dirname, 'fixtures', name);
const scenario = generateScenario({ sensors: 40, length: 200, width: 50, radius: 10, k: 2 });
const source = { key: 'belt', load: () => scenario };

let pool;
beforeAll(async () => {
  pool = await RunnerPool.open({
    threads: 2,
    plugins: [fixture('unruly.js'), fixture('packaged')],
    memoryLimitMb: 128,
  });
});
afterAll(() => pool.close());

describe('a plugin fails its own run, and no other, when it', () => {
  test.for([
    ['throws', 'threw an error: no luck'],
    ['throws-later', 'threw an error: no luck, later'],
    ['waits', 'waited on a promise that nothing settles'],
    ['exits', 'it exited (code 7)'],
    ['kills-its-process', 'crashed its process'],
    ['hoards-objects', 'ran out of memory: the limit is 128 MB'],
    ['hoards-buffers', 'ran out of memory: the limit is 128 MB'],
    ['grows-one-array', 'ran out of memory: the limit is 128 MB'],
    ['lies', 'the verifier refused: barriers[1]: sensor "s1" is used twice'],
    ['spins', 'did not return within its time limit of 0.1 s', 0.1],
  ])('%s', async ([solver, reason, timeLimitSeconds]) => {
    const [unruly, beside] = await Promise.all([
      pool.run(source, { solver, timeLimitSeconds }),
      pool.run(source, { solver: 'exact' }),
    ]);
    expect(unruly).toEqual({ kind: 'failed', reason: expect.stringContaining(reason) });
    expect(beside.result.status).toBe('optimal');
    expect((await pool.run(source, { solver: 'direct' })).result.mobileCount).toBe(20);
  });
});

test('a solver that heeds its time limit keeps its plan', async () => {
  const { result } = await pool.run(source, { solver: 'patient', timeLimitSeconds: 0.05 });
  expect(result).toMatchObject({ status: 'feasible', mobileCount: 20 });
});

test.for(['patient', 'spins'])('%s can be cancelled', async (solver) => {
  const controller = new AbortController();
  const outcome = await pool.run(
    source,
    { solver },
    { signal: controller.signal, onImprovement: () => controller.abort() },
  );
  expect(outcome).toEqual({ kind: 'cancelled' });
  expect((await pool.run(source, { solver: 'direct' })).kind).toBe('solved');
});

test('a thread is sent a scenario once, and may be sent it as JSON', async () => {
  let loads = 0;
  const load = () => {
    loads++;
    return JSON.stringify(scenario);
  };
  for (const solver of ['greedy', 'exact'])
    expect((await pool.run({ key: 'counted', load }, { solver })).kind).toBe('solved');
  expect(loads).toBe(1);
});

test("a plugin's parameters are checked from its published schema alone", () => {
  const direct = pool.solvers.find(({ id }) => id === 'direct');
  expect(direct.paramsSchema.properties.effort).toMatchObject({ default: 3, description: 'Unused.' });
  expect(resolveParams(direct, undefined)).toEqual({ effort: 3 });
  expect(() => resolveParams(direct, { effort: 0 })).toThrow('params.effort: must be at least 1, but is 0.');
  expect(() => resolveParams(direct, { efort: 2 })).toThrow('Did you mean "effort"?');
});

test("a package's folder is a plugin", async () => {
  const { result } = await pool.run(source, { solver: 'leftmost' });
  expect(result.barriers.map(({ sensors }) => sensors)).toEqual([['s1'], ['s2']]);
});

describe('a plugin is refused by name', () => {
  test.for([
    ['export default {', 'it failed to load'],
    ['export const solver = {};', 'it exports no solver'],
    ['export default { id: "My Solver" };', 'id must be'],
    ['export default { id: "a", version: "1", description: "" };', 'needs a solve function'],
    ['export default { id: "a", version: "1", description: "", params: {}, solve() {} };', 'must be a z.object'],
    ['export default { id: "exact", version: "1", description: "", solve() {} };', 'is taken by a built-in solver'],
  ])('%s', async ([text, cause]) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'cordon-plugin-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = path.join(folder, 'plugin.mjs');
    writeFileSync(file, text);
    await expect(RunnerPool.open({ threads: 1, plugins: [file] })).rejects.toThrow(
      new RegExp(`^Plugin .*plugin.mjs: .*${cause}`),
    );
  });

  test('when it is not there', async () => {
    await expect(RunnerPool.open({ threads: 1, plugins: ['./absent.js'] })).rejects.toThrow('no such file or package');
  });
});

import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startPlatform } from '../testing/platform.ts';
import { ended, make, mutation, teamWithFence } from '../testing/steps.ts';

const PLUGIN = fileURLToPath(new URL('../../../worker/src/fixtures/test-solvers.js', import.meta.url));

let platform, client, scenarioId;
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
  ({ scenarioId } = await teamWithFence(client));
  await platform.addWorker({ plugins: [PLUGIN] });
});
afterAll(() => platform.stop());

const refusalOf = (name, input) => client.refusal(mutation(name), { input: { scenarioId, ...input } });
const countRuns = async () => (await client.ask(`{ scenario(id: "${scenarioId}") { runCount } }`)).runCount;

test('a run keeps all that it takes to make it again, and a rerun does', async () => {
  const wanted = {
    solver: 'pgsa',
    params: { agents: 5, maxIterations: 9 },
    seed: 7,
    relocate: 'MAX',
    certificate: true,
    tags: ['x'],
  };
  const id = await make(client, 'startRun', { scenarioId, ...wanted });
  const fields =
    'solver solverVersion params seed relocate certificate tags cordonVersion worker createdBy { id } evaluations';
  const first = await ended(client, 'run', id, fields);
  expect(first).toMatchObject({
    ...wanted,
    params: { agents: 5, decoder: 'guided' },
    createdBy: { id: client.userId },
  });
  expect(Object.values(first)).not.toContain(null);

  const again = await client.ask(`mutation { rerun(id: "${id}") { id rerunOf { id } } }`);
  expect([again.rerunOf.id, await ended(client, 'run', again.id, fields)]).toEqual([id, first]);
});

test('a result verifies, and a tampered one does not', async () => {
  const id = await make(client, 'startRun', { scenarioId, certificate: true });
  const { result } = await ended(client, 'run', id, 'result');
  const verify = (claimed) =>
    client.ask('query ($input: VerifyResultInput!) { verifyResult(input: $input) { holds } }', {
      input: { scenarioId, result: claimed },
    });
  expect([await verify(result), await verify({ ...result, mobileCount: 2, lowerBound: 2 })]).toEqual([
    { holds: true },
    { holds: false },
  ]);
  expect(await (await client.get(`/downloads/runs/${id}.csv`)).text()).toContain('m1');
});

test("a worker's plugin is offered, fails with its reason, and shows progress until it is cancelled", async () => {
  const thrown = await ended(
    client,
    'run',
    await make(client, 'startRun', { scenarioId, solver: 'throws' }),
    'state failure',
  );
  expect(thrown).toEqual({ state: 'FAILED', failure: expect.stringContaining('no luck') });

  const id = await make(client, 'startRun', { scenarioId, solver: 'gated' });
  let last;
  for await (const { data } of client.follow(`subscription { runChanged(id: "${id}") { state trace } }`)) {
    last = data.runChanged;
    if (last.state === 'RUNNING' && last.trace.length > 0)
      await client.ask(`mutation { cancelRun(id: "${id}") { id } }`);
  }
  expect(last.state).toBe('CANCELLED');
});

test.for([
  ['startRun', { solver: 'pgas' }, 'solver'],
  ['startRun', { solver: 'pgsa', params: { agents: 0 } }, 'params.agents'],
  ['startRun', { seed: -1 }, 'seed'],
  ['startRun', { notes: 'a\0b' }, 'notes'],
  ['recordRun', { solver: 'mine', solveMs: -1, barriers: [['a']] }, 'solveMs'],
  ['recordRun', { solver: 'mine', solveMs: 1, barriers: [['a', 'b']] }, 'barriers'],
  ['recordRun', { solver: 'mine', solveMs: 1, barriers: [['a', 'z']] }, 'barriers'],
  ['recordRun', { solver: 'mine', solveMs: 1, barriers: [['a'], ['c']] }, 'barriers'],
])('%s refuses %j at its field, and stores nothing', async ([name, input, field]) => {
  const before = await countRuns();
  expect(await refusalOf(name, input)).toMatchObject({ code: 'BAD_USER_INPUT', field: expect.stringContaining(field) });
  expect(await countRuns()).toBe(before);
});

test('a plan from elsewhere is scored, marked, and ranked against the optimum', async () => {
  const own = await teamWithFence(client);
  const record = (solver, barriers) =>
    make(client, 'recordRun', { scenarioId: own.scenarioId, solver, barriers, solveMs: 1200 });
  await Promise.all([record('far', [[]]), record('near', [['a']]), record('near', [['a', 'c']])]);
  const query = `{ scenario(id: "${own.scenarioId}") { version { leaderboard { solver runs best gap selfReported } } } }`;
  expect((await client.ask(query)).version.leaderboard).toEqual([
    { solver: 'near', runs: 2, best: 3, gap: 0, selfReported: true },
    { solver: 'far', runs: 1, best: 5, gap: 2, selfReported: true },
  ]);
});

test('an idempotency key starts one run, however many ask at once, and suits no other request', async () => {
  const before = await countRuns();
  const ids = await Promise.all(
    [1, 2, 3, 4].map(() => make(client, 'startRun', { scenarioId, idempotencyKey: 'once' })),
  );
  expect([new Set(ids).size, await countRuns()]).toEqual([1, before + 1]);
  expect((await refusalOf('startRun', { idempotencyKey: 'once', seed: 2 })).code).toBe('CONFLICT');
});

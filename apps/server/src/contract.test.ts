// The operations that users program against, letter for letter.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Client, withCookieOf } from './testing/client.ts';
import { startPlatform } from './testing/platform.ts';
import { ended, FENCE } from './testing/steps.ts';

let platform, client, team, scenario;

beforeAll(async () => {
  platform = await startPlatform({ openSignup: true });
  const form = { name: 'Owner', email: 'owner@example.com', password: 'correct horse' };
  const browser = withCookieOf(await platform.anonymous.post('/api/auth/sign-up/email', form));
  const { key } = await browser.ask('mutation { createApiKey(input: { name: "ci" }) { key } }');
  client = new Client(platform.url, { authorization: `Bearer ${key}` });
  ({ id: team } = await client.ask('mutation ($name: String!) { createTeam(input: { name: $name }) { id } }', {
    name: 'Lab',
  }));
  ({ id: scenario } = await client.ask(
    'mutation ($team: ID!, $document: JSON!) { createScenario(input: { teamId: $team, document: $document }) { id } }',
    { team, document: FENCE },
  ));
});
afterAll(() => platform.stop());

const START_RUN = `mutation ($scenario: ID!) {
  startRun(input: { scenarioId: $scenario, solver: "pgsa", params: { agents: 30 }, seed: 7 }) { id } }`;
const RUN = 'query ($id: ID!) { run(id: $id) { state mobileCount lowerBound solveMs failure result } }';

test('solvers are listed before any worker has started', async () => {
  const solvers = await client.ask('query { solvers { id version description paramsSchema } }');
  expect(solvers.map(({ id }) => id)).toEqual(['exact', 'pgsa', 'gsa', 'rsmn-ilp', 'greedy', 'random']);
  expect(solvers[1].paramsSchema.properties.agents).toMatchObject({ type: 'integer', default: 50 });
});

test('a waiting run can be cancelled', async () => {
  const { id } = await client.ask(START_RUN, { scenario });
  expect(await client.ask('mutation ($id: ID!) { cancelRun(id: $id) { state } }', { id })).toEqual({
    state: 'CANCELLED',
  });
});

test('a run is followed from the queue to its result', async () => {
  const { id } = await client.ask(START_RUN, { scenario });
  const changes = client.follow('subscription ($id: ID!) { runChanged(id: $id) { state mobileCount } }', { id });
  expect((await changes.next()).value).toEqual({ data: { runChanged: { state: 'QUEUED', mobileCount: null } } });
  await platform.addWorker();
  expect((await Array.fromAsync(changes)).at(-1)).toEqual({
    data: { runChanged: { state: 'SUCCEEDED', mobileCount: 3 } },
  });

  expect(await client.ask(RUN, { id })).toMatchObject({
    state: 'SUCCEEDED',
    mobileCount: 3,
    lowerBound: 3,
    solveMs: expect.any(Number),
    failure: null,
    result: {
      format: 'cordon.result/1',
      solver: { id: 'pgsa', params: { agents: 30 }, seed: 7 },
      status: 'optimal',
      barriers: [{ sensors: ['a', 'c'], mobileCount: 3 }],
      relocation: { totalDistance: 10, unfilled: 2 },
    },
  });
});

test('a plan from elsewhere is recorded and compared', async () => {
  const { id, mobileCount } = await client.ask(
    `mutation ($scenario: ID!) {
      recordRun(input: { scenarioId: $scenario, solver: "my-matlab-ga", barriers: [["a", "c"]], solveMs: 1200 }) { id mobileCount }
    }`,
    { scenario },
  );
  expect(mobileCount).toBe(3);
  expect(
    await client.ask('query ($ids: [ID!]!) { compare(runIds: $ids) { rows { solver best mean } } }', { ids: [id] }),
  ).toEqual({
    rows: [{ solver: 'my-matlab-ga', best: 3, mean: 3 }],
  });
});

test('an experiment runs and is compared', async () => {
  await platform.addWorker();
  const { id } = await client.ask(
    `mutation ($team: ID!, $scenarios: [ID!]!) {
      startExperiment(input: {
        teamId: $team, name: "PGSA against GSA", scenarioIds: $scenarios
        solvers: [{ solver: "pgsa" }, { solver: "gsa" }], repeats: 20, seed: 1
      }) { id }
    }`,
    { team, scenarios: [scenario] },
  );
  await ended(client, 'experiment', id);
  const { progress, runs, comparison } = await client.ask(
    `query ($id: ID!) {
      experiment(id: $id) {
        progress { total finished }
        runs(first: 100) { totalCount nodes { id state seed solver mobileCount } pageInfo { hasNextPage endCursor } }
        comparison { rows { scenario { id } solver runs best worst mean meanGap meanSolveMs } }
      }
    }`,
    { id },
  );
  expect(progress).toEqual({ total: 40, finished: 40 });
  expect(runs).toMatchObject({ totalCount: 40, pageInfo: { hasNextPage: false } });
  expect(new Set(runs.nodes.map(({ seed }) => seed)).size).toBe(20);
  const figures = { scenario: { id: scenario }, runs: 20, best: 3, worst: 3, mean: 3, meanGap: 0 };
  expect(comparison.rows).toMatchObject([
    { solver: 'pgsa', ...figures },
    { solver: 'gsa', ...figures },
  ]);
});

import pg from 'pg';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startPlatform } from '../testing/platform.ts';
import { make, teamWithFence } from '../testing/steps.ts';

const FIELDS = 'id solver state mobileCount gap solveMs scenario { name }';
const KEYS = {
  CREATED_AT: ({ id }) => id,
  SOLVER: ({ solver }) => solver,
  SCENARIO: ({ scenario }) => scenario.name.toLowerCase(),
  STATE: ({ state }) => ['QUEUED', 'SUCCEEDED'].indexOf(state),
  MOBILE_COUNT: ({ mobileCount }) => mobileCount,
  GAP: ({ gap }) => gap,
  SOLVE_MS: ({ solveMs }) => solveMs,
};

let platform, client, teamId, experimentId;
const list = async (name, args, selection) =>
  (await client.ask(`{ team(id: "${teamId}") { ${name}(${args}) { ${selection} } } }`))[name];

async function allPages(name, args, fields) {
  const nodes = [];
  for (let after = null, more = true; more;) {
    const page = await list(
      name,
      `${args}, first: 4, after: ${JSON.stringify(after)}`,
      `nodes { ${fields} } pageInfo { hasNextPage endCursor }`,
    );
    nodes.push(...page.nodes);
    ({ endCursor: after, hasNextPage: more } = page.pageInfo);
  }
  return nodes;
}

// With no worker, the experiment's 12 runs wait, and have no figures to sort by. The 10 recorded ones have, with ties.
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
  const made = await teamWithFence(client);
  teamId = made.teamId;
  const scenarioIds = [
    made.scenarioId,
    await make(client, 'forkScenario', { scenarioId: made.scenarioId, name: 'east' }),
  ];
  const solvers = [{ solver: 'exact' }, { solver: 'greedy' }];
  experimentId = await make(client, 'startExperiment', { teamId, name: 'Waiting', scenarioIds, solvers, repeats: 3 });
  for (let index = 0; index < 10; index++) {
    const barriers = [['a', 'c'].slice(0, index % 3)];
    const labels = index === 0 ? { tags: ['kept'], notes: '50% done' } : {};
    await make(client, 'recordRun', {
      scenarioId: scenarioIds[index % 2],
      solver: 'mine',
      barriers,
      solveMs: (index % 4) / 3,
      ...labels,
    });
  }
});
afterAll(() => platform.stop());

test.for(
  Object.keys(KEYS).flatMap((sort) => [
    [sort, 'ASC'],
    [sort, 'DESC'],
  ]),
)('pages by %s %s hold every run once, in order, with empty values last', async ([sort, direction]) => {
  const runs = await allPages('runs', `sort: ${sort}, direction: ${direction}`, FIELDS);
  expect([runs.length, new Set(runs.map(({ id }) => id)).size]).toEqual([22, 22]);
  const keys = runs.map(KEYS[sort]);
  const filled = keys.filter((key) => key !== null).sort((a, b) => (a < b ? -1 : Number(a > b)));
  expect(keys).toEqual([...(direction === 'ASC' ? filled : filled.reverse()), ...keys.filter((key) => key === null)]);

  const groups = await allPages('runGroups', `sort: ${sort}, direction: ${direction}`, 'id progress { total }');
  expect([
    new Set(groups.map(({ id }) => id)).size,
    groups.reduce((sum, { progress }) => sum + progress.total, 0),
  ]).toEqual([14, 22]);
});

test.for([
  ['solvers: ["exact", "mine"]', 16],
  ['states: [QUEUED], solvers: ["greedy"]', 6],
  ['status: OPTIMAL', 3],
  ['selfReported: false', 12],
  ['tags: ["kept"]', 1],
  ['search: "0%"', 1],
  ['search: "EAST"', 11],
  ['createdBefore: "2001-01-01"', 0],
])('the filter { %s } keeps %i', async ([filter, totalCount]) => {
  expect(await list('runs', `filter: { ${filter} }`, 'totalCount')).toEqual({ totalCount });
});

test('a cursor of another order is refused', async () => {
  const { pageInfo } = await list(
    'runs',
    `first: 1, sort: SOLVER, filter: { experimentId: "${experimentId}" }`,
    'pageInfo { endCursor }',
  );
  await expect(list('runs', `sort: GAP, after: "${pageInfo.endCursor}"`, 'totalCount')).rejects.toThrow(
    'not a cursor of this list',
  );
});

test('a page takes the same few statements at any size, and reads no sensors and no plans', async () => {
  const sent = vi.spyOn(pg.Client.prototype, 'query');
  async function statementsFor(first) {
    sent.mockClear();
    await list('runs', `first: ${first}`, `totalCount nodes { ${FIELDS} scenarioVersion { k } createdBy { name } }`);
    return sent.mock.calls
      .map(([query]) => query.text ?? query)
      .filter((text) => /FROM "[A-Zp]/.test(text) && !text.includes('pgboss'));
  }
  const [few, many] = [await statementsFor(2), await statementsFor(22)];
  sent.mockRestore();
  expect([few.length, many.length]).toEqual([7, 7]);
  expect(many.join()).not.toMatch(/ScenarioDocument|RunOutput/);
});

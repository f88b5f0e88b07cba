import { readFileSync } from 'node:fs';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { API_LIMITS as LIMITS } from './limits.ts';
import { Client, firstError } from './testing/client.ts';
import { startPlatform } from './testing/platform.ts';
import { make, mutation, teamWithFence } from './testing/steps.ts';

let platform, client, teamId, scenarioId;
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
  ({ teamId, scenarioId } = await teamWithFence(client));
});
afterAll(() => platform.stop());

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function expectAbove(refusal, limit) {
  expect(refusal).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(limit.toLocaleString('en')),
  });
}

test('the manual lists every limit', () => {
  const manual = readFileSync(new URL('../../../docs/api.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `(\w+)` +\| ([\d,]+) /gm)];
  expect(Object.fromEntries(rows.map(([, name, limit]) => [name, Number(limit.replaceAll(',', ''))]))).toEqual(LIMITS);
});

/** Each makes an operation of just this size. */
const OPERATIONS = {
  depth: (size) =>
    `{ scenario(id: "${scenarioId}") { ${times(size - 2, (level) => (level % 2 ? 'scenario {' : 'version {')).join(' ')} id ${'}'.repeat(size)}`,
  aliases: (size) => `{ ${times(size, (index) => `a${index}: viewer { id }`).join(' ')} }`,
  selections: (size) =>
    `{ viewer { ${times(size - 1, (index) => ['id', 'name', 'email', '__typename'][index % 4]).join(' ')} } }`,
  queryLength: (size) => '{ viewer { id } }'.padEnd(size),
  pageSize: (size) => `{ team(id: "${teamId}") { runs(first: ${size}) { totalCount } } }`,
  tokens: (size) =>
    `{ team(id: "${teamId}") { runs(filter: { solvers: [${'"" '.repeat(size - 24)}] }) { totalCount } } }`,
};

describe.for(['send', 'sendOverSocket'])('by %s', (way) => {
  // A WebSocket's limit on a message is the lower one.
  const names = Object.keys(OPERATIONS).filter((name) => way === 'send' || name !== 'queryLength');
  test.for(names)('an operation at the limit of %s runs, and one just above is refused', async (name) => {
    expect((await client[way](OPERATIONS[name](LIMITS[name]))).errors).toBeUndefined();
    expectAbove(firstError(await client[way](OPERATIONS[name](LIMITS[name] + 1))), LIMITS[name]);
  });

  test('pages within pages count towards the cost, also when a variable sizes them', async () => {
    const query = `query ($size: Int) { team(id: "${teamId}") { scenarios(first: $size) { nodes { runs(first: $size) { nodes { id } } } } } }`;
    expect((await client[way](query, { size: 211 })).errors).toBeUndefined();
    expectAbove(firstError(await client[way](query, { size: 212 })), LIMITS.cost);
  });

  test('fragments that multiply, or form a cycle, are refused', async () => {
    const doubling = times(30, (level) => `fragment F${level} on Viewer { ...F${level + 1} ...F${level + 1} }`).join(
      ' ',
    );
    for (const fragments of [`${doubling} fragment F30 on Viewer { id }`, 'fragment F0 on Viewer { ...F0 }']) {
      expectAbove(firstError(await client[way](`{ viewer { ...F0 } } ${fragments}`)), LIMITS.selections);
    }
  });
});

test('a body one byte too large is refused, and sooner without an account', async () => {
  for (const [sender, limit] of [
    [client, LIMITS.bodyBytes],
    [platform.anonymous, LIMITS.smallBodyBytes],
  ]) {
    const response = await sender.post('/graphql', '{"query":"{ viewer { id } }"}'.padEnd(limit + 1));
    expect(response.status).toBe(413);
    expectAbove(firstError(await response.json()), limit);
  }
  await expect(client.sendOverSocket('{ viewer { id } }'.padEnd(LIMITS.smallBodyBytes))).rejects.toMatchObject({
    code: 1009,
  });
});

test('too many variables, runs, settings or parameters are refused', async () => {
  const design = { teamId, name: 'Large', scenarioIds: [scenarioId], solvers: [{ solver: 'exact' }] };
  const solvers = times(LIMITS.settingsPerExperiment + 1, (index) => ({
    solver: 'pgsa',
    params: { agents: index + 2 },
  }));
  for (const [name, input, limit] of [
    ['startExperiment', { ...design, repeats: LIMITS.runsPerExperiment + 1 }, LIMITS.runsPerExperiment],
    ['startExperiment', { ...design, solvers }, LIMITS.settingsPerExperiment],
    ['startRun', { scenarioId, params: { a: 'x'.repeat(LIMITS.paramsLength - 7) } }, LIMITS.paramsLength],
    ['startRun', { scenarioId, tags: times(LIMITS.variableValues, () => '') }, LIMITS.variableValues],
    ['startRun', { scenarioId, timeLimitSeconds: 3601 }, 3600],
  ]) {
    expectAbove(await client.refusal(mutation(name), { input }), limit);
  }
});

test('the largest experiment is accepted, and with one run more there are too many to compare', async () => {
  const own = await teamWithFence(client);
  const design = { name: 'Largest', scenarioIds: [own.scenarioId], solvers: [{ solver: 'exact' }] };
  await make(client, 'startExperiment', { ...design, teamId: own.teamId, repeats: LIMITS.runsPerExperiment });
  const query = `{ team(id: "${own.teamId}") { comparison(filter: {}) { unfinished } } }`;
  expect(await client.ask(query)).toEqual({ comparison: { unfinished: LIMITS.runsPerExperiment } });
  await make(client, 'startRun', { scenarioId: own.scenarioId });
  expectAbove(await client.refusal(query), LIMITS.runsPerComparison);
});

test('a WebSocket holds only so many operations', async () => {
  const socket = createClient({
    url: `${platform.url.replace('http', 'ws')}/graphql`,
    connectionParams: client.headers,
  });
  const open = () => socket.iterate({ query: `subscription { teamActivity(id: "${teamId}") { id } }` }).next();
  await Promise.all(times(LIMITS.operationsPerSocket, open));
  expectAbove(await open().catch((errors) => firstError({ errors })), LIMITS.operationsPerSocket);
  await socket.dispose();
});

test('the documents of one reply are bounded', async () => {
  const { scenarioId: id } = await teamWithFence(client);
  const bytes = Math.floor(LIMITS.replyBytes / LIMITS.aliases) + 1;
  const ofScenario = '"versionId" = (SELECT id FROM "ScenarioVersion" WHERE "scenarioId" = $1)';
  await platform.sql(`UPDATE "ScenarioDocument" SET text = rpad(text, $2) WHERE ${ofScenario}`, id, bytes);
  const query = `{ scenario(id: "${id}") { version { ${times(LIMITS.aliases, (index) => `a${index}: document`).join(' ')} } } }`;
  expectAbove(await client.refusal(query), LIMITS.replyBytes);
});

test('work that passes its time or memory is refused, and the server goes on', async () => {
  const generation =
    'query ($sensors: Int!) { generatedDocument(options: { sensors: $sensors, length: 9, width: 9, radius: 1, k: 1 }) }';
  const [brief, small] = await Promise.all([
    platform.addServer({ maxRunSeconds: 0.05 }),
    platform.addServer({ runMemoryMb: 64 }),
  ]);
  const on = ({ url }) => new Client(url, client.headers);
  expect(await on(brief).refusal(generation, { sensors: 2_000_000 })).toMatchObject({
    message: expect.stringContaining('0.05 seconds'),
  });
  expect(await on(small).refusal(generation, { sensors: 2_000_000 })).toMatchObject({
    message: expect.stringContaining('64 MB'),
  });
  expect((await on(small).ask(generation, { sensors: 2 })).sensors).toHaveLength(2);
});

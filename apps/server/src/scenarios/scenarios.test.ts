import { generateScenario } from '@cordon/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startPlatform } from '../testing/platform.ts';
import { FENCE, make, mutation, teamWithFence } from '../testing/steps.ts';

let platform, client;
beforeAll(async () => {
  platform = await startPlatform();
  client = await platform.addUser();
});
afterAll(() => platform.stop());

const scenario = (id, fields) => client.ask(`{ scenario(id: "${id}") { ${fields} } }`);
const listed = async (teamId, args = '') =>
  (
    await client.ask(`{ team(id: "${teamId}") { scenarios(first: 9 ${args}) { nodes { name } } } }`)
  ).scenarios.nodes.map(({ name }) => name);
const [a, b] = FENCE.sensors;

test.for([
  ['a repeated id', { sensors: [a, { ...b, id: 'a' }] }, 'document.sensors[1].id'],
  ['a sensor outside the belt', { sensors: [{ ...a, x: 101 }] }, 'document.sensors[0].x'],
  ['a radius of 0', { sensors: [{ ...a, radius: 0 }] }, 'document.sensors[0].radius'],
  ['a k of 0', { k: 0 }, 'document.k'],
  ['a misspelt field', { minEnergi: 1 }, 'document.minEnergi'],
])('%s is refused at its field, and nothing is stored', async ([, change, field]) => {
  const teamId = await make(client, 'createTeam', { name: 'Empty' });
  const refusal = await client.refusal(mutation('createScenario'), {
    input: { teamId, document: { ...FENCE, ...change } },
  });
  expect(refusal).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(await listed(teamId)).toEqual([]);
});

test('a revision leaves the old version, and its runs, as they were', async () => {
  const { scenarioId: id } = await teamWithFence(client);
  const run = await make(client, 'startRun', { scenarioId: id });
  const edit = { minEnergy: null, removeSensors: ['c'], putSensors: [{ ...a, x: 12 }] };
  await make(client, 'reviseScenario', { id, baseVersion: 1, edit });
  const { first, latest } = await scenario(id, 'first: version(number: 1) { document } latest: version { document }');
  expect(first.document).toEqual(FENCE);
  expect(latest.document).toEqual({ ...FENCE, minEnergy: undefined, sensors: [{ ...a, x: 12 }, b] });
  expect(await client.ask(`{ run(id: "${run}") { scenarioVersion { number } } }`)).toEqual({
    scenarioVersion: { number: 1 },
  });
});

test('of two revisions at once, one is a CONFLICT', async () => {
  const { scenarioId: id } = await teamWithFence(client);
  const revise = (k) => client.refusal(mutation('reviseScenario'), { input: { id, baseVersion: 1, edit: { k } } });
  const refusals = await Promise.all([revise(2), revise(3)]);
  expect(refusals.filter(Boolean)).toMatchObject([{ code: 'CONFLICT', latestVersion: 2 }]);
  expect(await scenario(id, 'version { k }')).toEqual({ version: { k: refusals[0] ? 3 : 2 } });
});

test('scenarios are forked, tagged, searched, sorted and archived', async () => {
  const { teamId, scenarioId } = await teamWithFence(client);
  const id = await make(client, 'forkScenario', { scenarioId, name: "100% O'Brien" });
  await make(client, 'updateScenario', { id, tags: ['coast', 'coast ', 'trial'] });
  expect(await scenario(id, 'tags forkedFrom { number }')).toEqual({
    tags: ['coast', 'trial'],
    forkedFrom: { number: 1 },
  });
  expect(await listed(teamId, 'sort: NAME, direction: DESC')).toEqual(['North fence', "100% O'Brien"]);
  for (const filter of ['search: "%"', `search: "o'b"`, 'tags: ["coast"]']) {
    expect(await listed(teamId, `filter: { ${filter} }`)).toEqual(["100% O'Brien"]);
  }
  await client.ask(`mutation { archiveScenario(id: "${scenarioId}") { id } }`);
  expect([await listed(teamId), await listed(teamId, 'filter: { archived: true }')]).toEqual([
    ["100% O'Brien"],
    ['North fence'],
  ]);
});

test("a generated scenario is the command line's, and downloads as it is", async () => {
  const teamId = await make(client, 'createTeam', { name: 'Lab' });
  const options = { sensors: 20, mobiles: 3, length: 100, width: 30, radius: 5, k: 2, seed: 4 };
  const id = await make(client, 'generateScenario', { teamId, options: { ...options, layout: 'LINE_DROP' } });
  const saved = await client.get(`/downloads/scenarios/${id}.json`);
  expect(await saved.json()).toEqual(generateScenario({ ...options, layout: 'line-drop' }));
});

test('a version is assessed', async () => {
  const { scenarioId } = await teamWithFence(client);
  const { version } = await scenario(
    scenarioId,
    'version { assessment(upTo: 2) { standingBarriers costCurve fleet { lacking } } }',
  );
  expect(version.assessment).toEqual({ standingBarriers: 0, costCurve: [3, 8], fleet: { lacking: 2 } });
});

test('a file is previewed with what it lacks, and imported as it was saved', async () => {
  const teamId = await make(client, 'createTeam', { name: 'Coast' });
  const bytes = Buffer.from('\ufeffName;Lat;Lon\r\nBoje Süd;54,11;8,22\r\nB;54,14;8,29\r\nFar;55;9\r\n', 'utf16le');
  const file = { name: 'buoys.csv', base64: bytes.toString('base64') };
  const query = 'query ($file: FileInput!) { previewImport(file: $file) { coordinates pointCount issues { option } } }';
  expect(await client.ask(query, { file })).toEqual({
    coordinates: 'degrees',
    pointCount: 3,
    issues: [{ option: 'from' }, { option: 'radius' }],
  });

  const options = { from: '54.1,8.2', to: '54.15,8.31', width: 3000, radius: 300 };
  const selection = 'report { files { read leftOut { reason rows { id } } } } scenario { version { document } }';
  const { report, scenario: made } = await client.ask(mutation('importScenario', selection), {
    input: { teamId, file, options },
  });
  expect(report.files).toEqual([{ read: 3, leftOut: [{ reason: 'outside-belt', rows: [{ id: 'Far' }] }] }]);
  expect(made.version.document.sensors.map(({ id }) => id)).toEqual(['Boje Süd', 'B']);
});

test('250,000 sensors fit in one request, and come back whole', async () => {
  const teamId = await make(client, 'createTeam', { name: 'Border' });
  const document = generateScenario({ sensors: 250_000, length: 250_000, width: 1000, radius: 10, k: 2 });
  const { version } = await scenario(
    await make(client, 'createScenario', { teamId, document }),
    'version { document }',
  );
  expect(JSON.stringify(version.document) === JSON.stringify(document)).toBe(true);
});

// Every way into a team, tried by a stranger, a member of another team, a viewer and an editor.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildSchema } from '../graphql/schema.ts';
import { firstError } from '../testing/client.ts';
import { startPlatform } from '../testing/platform.ts';
import { admit, FENCE, invite, make, teamWithFence } from '../testing/steps.ts';

const OPEN_TO_ANYONE = ['installation', 'invitation', 'shared', 'viewer'];
const FILE = '{ name: "a.csv", text: "" }';
const GENERATED = '{ sensors: 1, length: 9, width: 9, radius: 1, k: 1 }';

/** Root fields that touch no team. Each needs an account. */
const OPEN_TO_ACCOUNTS = {
  solvers: '{ id }',
  workers: '{ id }',
  convertFile: `(file: ${FILE}) { document }`,
  previewImport: `(file: ${FILE}) { format }`,
  generatedDocument: `(options: ${GENERATED})`,
  createTeam: '(input: { name: "x" }) { id }',
  createApiKey: '(input: { name: "x" }) { id }',
  revokeApiKey: '(id: "x")',
  acceptInvitation: '(token: "x") { id }',
};

/** The other root fields, by the least role that may use them. */
const NEEDING = {
  VIEWER: {
    team: '(id: $team) { id }',
    scenario: '(id: $scenario) { id }',
    scenarioVersion: '(id: $version) { id }',
    run: '(id: $run) { id }',
    experiment: '(id: $experiment) { id }',
    compare: '(runIds: [$run]) { runCount }',
    verifyResult: '(input: { scenarioId: $scenario, result: {} }) { holds }',
    runChanged: '(id: $run) { id }',
    experimentChanged: '(id: $experiment) { id }',
    teamActivity: '(id: $team) { id }',
    leaveTeam: '(teamId: $team)',
  },
  EDITOR: {
    createScenario: '(input: { teamId: $team, document: {} }) { id }',
    generateScenario: `(input: { teamId: $team, options: ${GENERATED} }) { id }`,
    importScenario: `(input: { teamId: $team, file: ${FILE} }) { scenario { id } }`,
    reviseScenario: '(input: { id: $scenario, baseVersion: 1, edit: { k: 2 } }) { id }',
    forkScenario: '(input: { scenarioId: $scenario }) { id }',
    updateScenario: '(input: { id: $scenario, name: "x" }) { id }',
    archiveScenario: '(id: $scenario) { id }',
    startRun: '(input: { scenarioId: $scenario }) { id }',
    recordRun: '(input: { scenarioId: $scenario, solver: "x", barriers: [[]], solveMs: 1 }) { id }',
    rerun: '(id: $run) { id }',
    cancelRun: '(id: $run) { id }',
    updateRun: '(input: { id: $run, notes: "x" }) { id }',
    startExperiment:
      '(input: { teamId: $team, name: "x", scenarioIds: [$scenario], solvers: [{ solver: "exact" }] }) { id }',
    cancelExperiment: '(id: $experiment) { id }',
    updateExperiment: '(input: { id: $experiment, name: "x" }) { id }',
  },
  OWNER: {
    renameTeam: '(teamId: $team, name: "x") { id }',
    changeRole: '(teamId: $team, userId: $owner, role: VIEWER) { id }',
    removeMember: '(teamId: $team, userId: $owner)',
    createInvitation: '(input: { teamId: $team, role: OWNER }) { id }',
    revokeInvitation: '(id: $invitation)',
    createShareLink: '(input: { scenarioId: $scenario }) { id }',
    revokeShareLink: '(id: $link)',
  },
};
const IN_A_TEAM = { ...NEEDING.VIEWER, ...NEEDING.EDITOR, ...NEEDING.OWNER };

const schema = buildSchema();
const kinds = new Map(
  ['query', 'mutation', 'subscription'].flatMap((kind) =>
    Object.keys(schema.getRootType(kind).getFields()).map((name) => [name, kind]),
  ),
);

let platform, owner, viewer, editor, outsider, ids;
const withIds = (text) => text.replace(/\$(\w+)/g, (_, name) => JSON.stringify(ids[name]));

beforeAll(async () => {
  platform = await startPlatform();
  [owner, viewer, editor, outsider] = await Promise.all([1, 2, 3, 4].map(() => platform.addUser()));
  const { teamId, scenarioId } = await teamWithFence(owner);
  const theirs = await teamWithFence(outsider);
  await Promise.all([admit(owner, teamId, 'VIEWER', viewer), admit(owner, teamId, 'EDITOR', editor)]);
  const design = { teamId, name: 'Trial', scenarioIds: [scenarioId], solvers: [{ solver: 'exact' }], repeats: 1 };
  ids = {
    team: teamId,
    scenario: scenarioId,
    owner: owner.userId,
    version: (await owner.ask(`{ scenario(id: "${scenarioId}") { version { id } } }`)).version.id,
    run: await make(owner, 'recordRun', { scenarioId, solver: 'mine', barriers: [['a']], solveMs: 1 }),
    experiment: await make(owner, 'startExperiment', design),
    invitation: (await invite(owner, teamId, 'VIEWER')).id,
    link: await make(owner, 'createShareLink', { scenarioId }),
    ownTeam: theirs.teamId,
    ownScenario: theirs.scenarioId,
  };
});
afterAll(() => platform.stop());

test('this file knows every root field, so a new one must be given a line here', () => {
  const known = [...OPEN_TO_ANYONE, ...Object.keys({ ...OPEN_TO_ACCOUNTS, ...IN_A_TEAM })];
  expect(known.sort()).toEqual([...kinds.keys()].sort());
});

describe.for(['send', 'sendOverSocket'])('by %s', (way) => {
  async function expectAll(client, fields, code) {
    for (const [name, rest] of Object.entries(fields)) {
      if (way === 'send' && kinds.get(name) === 'subscription') continue;
      const reply = await client[way](withIds(`${kinds.get(name)} { ${name}${rest} }`));
      expect([name, firstError(reply)?.code, reply.data ?? null]).toEqual([name, code, null]);
    }
  }
  test('a stranger is UNAUTHENTICATED', () =>
    expectAll(platform.anonymous, { ...OPEN_TO_ACCOUNTS, ...IN_A_TEAM }, 'UNAUTHENTICATED'));
  test('to another team it is all NOT_FOUND', () => expectAll(outsider, IN_A_TEAM, 'NOT_FOUND'));
  test('a viewer changes nothing', () => expectAll(viewer, { ...NEEDING.EDITOR, ...NEEDING.OWNER }, 'FORBIDDEN'));
  test('an editor does not manage the team', () => expectAll(editor, NEEDING.OWNER, 'FORBIDDEN'));
});

test.for([
  '{ team(id: $ownTeam) { runs(filter: { scenarioId: $scenario }) { totalCount } } }',
  '{ team(id: $ownTeam) { runs(filter: { scenarioVersionId: $version }) { totalCount } } }',
  '{ team(id: $ownTeam) { runGroups(filter: { groupIds: [$run] }) { totalCount } } }',
  '{ team(id: $ownTeam) { comparison(filter: { experimentId: $experiment }) { runCount } } }',
  '{ scenario(id: $ownScenario) { runs(filter: { ids: [$run] }) { totalCount } } }',
  'mutation { forkScenario(input: { scenarioId: $scenario, teamId: $ownTeam }) { id } }',
  'mutation { forkScenario(input: { scenarioId: $ownScenario, teamId: $team }) { id } }',
  'mutation { createShareLink(input: { runIds: [$run] }) { id } }',
  'mutation { createShareLink(input: { experimentId: $experiment }) { id } }',
  'mutation { removeMember(teamId: $ownTeam, userId: $owner) }',
  'mutation { startExperiment(input: { teamId: $ownTeam, name: "x", scenarioVersionIds: [$version], solvers: [{ solver: "exact" }] }) { id } }',
])("one's own team is no way round: %s", async (operation) => {
  expect((await outsider.refusal(withIds(operation))).code).toBe('NOT_FOUND');
});

test("another team's thing and a missing one get the same words", async () => {
  const refusals = [ids.run, crypto.randomUUID(), 'no id'].map((id) => outsider.refusal(`{ run(id: "${id}") { id } }`));
  expect(new Set((await Promise.all(refusals)).map((refusal) => JSON.stringify(refusal))).size).toBe(1);
});

test('downloads have the same guards', async () => {
  for (const path of [`scenarios/${ids.scenario}.json`, `runs/${ids.run}.svg`, `experiments/${ids.experiment}.csv`]) {
    const replies = await Promise.all(
      [viewer, outsider, platform.anonymous].map((who) => who.get(`/downloads/${path}`)),
    );
    expect(replies.map(({ status }) => status)).toEqual([200, 404, 401]);
  }
});

test.for(['invitations', 'shareLinks'])("only an owner reads a team's %s", async (list) => {
  const query = withIds(`{ team(id: $team) { ${list} { totalCount } } }`);
  expect([(await owner.ask(query))[list].totalCount, (await editor.refusal(query)).code]).toEqual([1, 'FORBIDDEN']);
});

test('a read-only link opens its scenario and nothing beyond, until it is revoked', async () => {
  const [{ token }] = (await owner.ask(withIds('{ team(id: $team) { shareLinks { nodes { token } } } }'))).shareLinks
    .nodes;
  const opening = (fields) => `{ shared(token: "${token}") { scenarioVersion { ${fields} } } }`;
  expect((await platform.anonymous.ask(opening('document leaderboard { solver }'))).scenarioVersion).toEqual({
    document: FENCE,
    leaderboard: [{ solver: 'mine' }],
  });
  for (const beyond of ['scenario { name }', 'createdBy { email }', 'leaderboard { bestRun { notes } }']) {
    expect((await outsider.refusal(opening(beyond))).code).toBe('NOT_FOUND');
  }
  await owner.ask(withIds('mutation { revokeShareLink(id: $link) }'));
  expect((await platform.anonymous.refusal(opening('k'))).code).toBe('NOT_FOUND');
});

test('a fork into another team keeps no way back', async () => {
  const teamId = await make(editor, 'createTeam', { name: 'Elsewhere' });
  const id = await make(editor, 'forkScenario', { scenarioId: ids.scenario, teamId });
  expect(await editor.ask(`{ scenario(id: "${id}") { forkedFrom { id } } }`)).toEqual({ forkedFrom: null });
});

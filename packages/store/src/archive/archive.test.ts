import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { withConnection } from '../connection.ts';
import { resultColumns } from '../queue/outcome.ts';
import {
  addRuns,
  addTeam,
  createTestDatabase,
  openTestStore,
  type SampleTeam,
  type TestStore,
} from '../testing/index.ts';
import { runOf } from '../testing/sample-team.ts';
import { backUp, restore } from './backup.ts';
import { listTables } from './catalogue.ts';
import { exportTeam, findTeam, TEAM_ROWS } from './export-team.ts';
import { importTeam } from './import-team.ts';

const AWKWARD = 'Zäune "\\n" \\ \t\r\n\u0001\u0002\u2028 😀 \'; --';
const targets = [30, 50, 70].map((x) => ({ x, y: 10 }));
const result = {
  format: 'cordon.result/1' as const,
  solver: { id: 'exact', version: '1.0.0', params: { z: 'nul \0, half \ud800', a: 0.1 + 0.2 }, seed: 1 },
  status: 'optimal' as const,
  mobileCount: 3,
  lowerBound: 3,
  usableSensors: 2,
  barriers: [{ sensors: ['a', 'c'], mobileCount: 3, targets }],
  relocation: null,
  stats: { solveMs: 1 / 3, relocateMs: 0, evaluations: null, iterations: null, bestIteration: null },
  trace: [],
};

let source: TestStore;
let team: SampleTeam;
let stranger: SampleTeam;
let exported: string;

const textOf = async (archive: AsyncIterable<Buffer>) => (await buffer(archive)).toString();
const rowsOf = (archive: string) => archive.split('\n').slice(1);

/** In pieces that end inside lines, and inside characters. */
async function* bytesOf(text: string) {
  const bytes = Buffer.from(text);
  for (let start = 0; start < bytes.length; start += 7) yield bytes.subarray(start, start + 7);
}

beforeAll(async () => {
  source = await openTestStore();
  const { prisma, pool } = source;
  [team, stranger] = [await addTeam(source, AWKWARD), await addTeam(source, 'Strangers')];
  const { teamId, ownerId: userId } = team;
  await prisma.account.create({ data: { userId, accountId: userId, providerId: 'credential', password: 'SECRET' } });
  await prisma.shareLink.create({ data: { teamId, title: 'Link', token: 'SECRET' } });
  await prisma.setting.create({ data: { name: 'secret', value: 'SECRET' } });
  for (const forkedFromId of [team.versionId, stranger.versionId]) {
    await prisma.scenario.create({ data: { teamId, name: 'Fork', tags: [AWKWARD, '{,}'], forkedFromId } });
  }
  const { id } = await prisma.run.create({ data: { ...runOf(team), state: 'SUCCEEDED', ...resultColumns(result) } });
  await pool.query('INSERT INTO "RunOutput" ("runId", result) VALUES ($1, $2)', [id, JSON.stringify(result)]);
  await addRuns(source, team, 2, { rerunOfId: id, notes: AWKWARD });
  await addRuns(source, stranger, 1);
  exported = await textOf(exportTeam(source.url, teamId));
});

afterAll(() => source[Symbol.asyncDispose]());

describe("a team's export", () => {
  test('holds no secret and nothing of another team', () => {
    for (const text of ['SECRET', ...Object.values(stranger)]) expect(exported).not.toContain(text);
  });

  test('leaves out no table by oversight', async () => {
    const tables = (await withConnection(source.url, listTables)).map(({ name }) => name);
    expect(tables.filter((name) => !(name in TEAM_ROWS)).sort()).toEqual(
      [
        ['Account', 'ApiKey', 'Invitation', 'PasswordAttempts', 'Session', 'Setting', 'ShareLink', 'Verification'],
        ['Assessment', 'IdempotencyKey', 'Worker'],
      ]
        .flat()
        .sort(),
    );
  });

  test('arrives in a database in use, byte for byte, with its waiting runs queued', async () => {
    await using target = await openTestStore();
    await addTeam(target);
    const { counts, members } = await importTeam(target.url, bytesOf(`\uFEFF${exported.replaceAll('\n', '\r\n')}`));
    expect(counts).toMatchObject({ Team: 1, Scenario: 3, Run: 3, RunOutput: 1 });
    expect(members).toMatchObject([{ role: 'OWNER', canSignIn: false }]);
    expect(rowsOf(await textOf(exportTeam(target.url, team.teamId)))).toEqual(rowsOf(exported));
    expect((await target.pool.query('SELECT FROM pgboss.job')).rowCount).toBe(2);
    await expect(importTeam(target.url, bytesOf(exported))).rejects.toThrow('is already in this database');
  });

  test('joins the account that has the same email address, and leaves that account as it is', async () => {
    await using target = await openTestStore();
    const { email } = await source.prisma.user.findUniqueOrThrow({ where: { id: team.ownerId } });
    const accounts = { create: { accountId: email, providerId: 'credential' } };
    const known = await target.prisma.user.create({ data: { email, name: 'Known here', accounts } });
    expect((await importTeam(target.url, bytesOf(exported))).members).toEqual([
      { email, role: 'OWNER', canSignIn: true },
    ]);
    expect(await target.prisma.user.findMany({ include: { _count: true } })).toMatchObject([
      { ...known, _count: { memberships: 1, versions: 1, runs: 3 } },
    ]);
  });

  test('is found by name or id', async () => {
    expect((await findTeam(source.url, 'strangers')).id).toBe(stranger.teamId);
    expect((await findTeam(source.url, team.teamId)).name).toBe(AWKWARD);
    await expect(findTeam(source.url, 'nobody')).rejects.toThrow(`${stranger.teamId}  "Strangers"`);
  });

  test('is refused if anything is wrong with it, and nothing is stored', async () => {
    await using target = await openTestStore();
    const host = await addTeam(target);
    const before = rowsOf(await textOf(backUp(target.url)));
    const replacingRow = (table: string, line: string) =>
      exported.replace(new RegExp(`{"table":"${table}"[^\n]*`), line);
    const key = `{"table":"Setting","row":{"name":"secret","value":"mine"}}\n{"end":true,"rows":`;
    const faults: [string, RegExp][] = [
      ['', /not a team's export/],
      ['id,x,y\na,1,2\n', /not a team's export/],
      [await textOf(backUp(source.url)), /is a backup/],
      [exported.replace('team/1', 'team/2'), /"cordon.team\/2", is unknown here/],
      [exported.replace('"migration":"', '"migration":"9'), /newer Cordon/],
      [exported.slice(0, -40), /Line 13 is damaged or cut short/],
      [exported.slice(0, exported.indexOf('{"end"')), /It is cut short/],
      [exported + exported, /Line 15 comes after its end/],
      [replacingRow('Membership', ''), /should hold 12 rows, but holds 11/],
      [exported.replace('"table":"Team"', '"table":"Squad"'), /Line 2: there is no table "Squad"/],
      [exported.replace('"latestVersion"', '"newest"'), /Line 5: the table Scenario has no column "newest"/],
      [exported.replace('"seed":2', '"seed":"two"'), /Line 12: invalid input syntax for type integer/],
      [exported.replace(`"scenarioId":"${team.scenarioId}`, `"scenarioId":"${host.scenarioId}`), /does not hold/],
      [exported.replaceAll(team.scenarioId, host.scenarioId), /clashes with what the database holds/],
      [exported.replace('{"end":true,"rows":12', `${key}13`), /rows of the table Setting/],
      [exported.replace('"OWNER"', '"VIEWER"'), /no owner/],
      [exported.replace('\\"k\\":1', '\\"k\\":0'), /scenario version .* is not valid/],
      [exported.replace('["a","c"]', '["a"]'), /result of the run .* is not valid/],
      [exported.replace('"gap":0', '"gap":-1'), /gap: it is 0, but the run says -1/],
    ];
    for (const [text, message] of faults) {
      await expect(importTeam(target.url, bytesOf(text))).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(message),
      });
    }
    expect(rowsOf(await textOf(backUp(target.url)))).toEqual(before);
  });
});

describe('a backup', () => {
  test('restores every row, and only into a database that holds no data', async () => {
    await using target = await createTestDatabase({ migrated: false });
    await expect(textOf(backUp(target.url))).rejects.toThrow('holds nothing of Cordon');
    const backup = await textOf(backUp(source.url));
    expect(await restore(target.url, bytesOf(backup))).toMatchObject({ Team: 2, Account: 1, Setting: 1, Run: 4 });
    expect(rowsOf(await textOf(backUp(target.url)))).toEqual(rowsOf(backup));
    await expect(restore(target.url, bytesOf(backup))).rejects.toThrow('already has accounts or teams');
  });

  test('is not restored under a running Cordon', async () => {
    await using target = await openTestStore();
    await expect(restore(target.url, backUp(source.url))).rejects.toThrow('stop its servers and workers');
  });

  test('is of one moment, and a run that was in progress then is queued again', async () => {
    await using busy = await openTestStore();
    await addRuns(busy, await addTeam(busy), 1, { state: 'RUNNING', attempt: 1, worker: 'gone' });
    async function* interrupted() {
      for await (const chunk of backUp(busy.url)) {
        yield chunk;
        await busy.prisma.team.deleteMany();
      }
    }
    await using target = await createTestDatabase();
    await restore(target.url, interrupted());
    const { rows } = await withConnection(target.url, (client) => client.query('SELECT * FROM "Run"'));
    expect(rows).toMatchObject([{ state: 'QUEUED', attempt: 0, crashes: 0, worker: null }]);
  });
});

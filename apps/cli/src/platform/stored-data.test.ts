import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTestDatabase } from '@cordon/store/testing';
import { describe, expect, test } from 'vitest';
import { enter, OWNER } from './testing/api.ts';
import { FIXTURES, KEPT_WORK, wholeComparison } from './testing/kept-work.ts';
import { Machine } from './testing/machine.ts';

const NO_WORKER = { CORDON_WORKERS: '0' };
const releases = fs.readdirSync(FIXTURES);

describe.each(releases)('what Cordon %s wrote', (release) => {
  const kept = (name: string) => path.join(FIXTURES, release, name);
  const answers = JSON.parse(fs.readFileSync(kept('answers.jsonl'), 'utf8'));

  test('its scenario and result files still verify', async () => {
    await using machine = new Machine();
    expect(String(await machine.run(['verify', kept('scenario.json'), kept('result.json')]))).toMatch(
      /proves that no plan needs fewer/,
    );
  });

  test("its database and its team's export give the answers that they gave then, and equal comparisons", async () => {
    await using laptop = new Machine(NO_WORKER);
    await laptop.run(['restore', kept('backup.jsonl')]);
    const restored = await enter(await laptop.start(['serve']).ready(), 'sign-in', OWNER);
    expect(await restored(KEPT_WORK)).toEqual(answers);

    await using database = await createTestDatabase({ migrated: false });
    await using shared = new Machine({ ...NO_WORKER, DATABASE_URL: database.url });
    expect(String(await shared.run(['import-team', kept('team.jsonl')]))).toMatch(/owner +needs a password/);
    const [, password] = /is (\S+)\n/.exec(String(await shared.run(['reset-password', OWNER.email])))!;
    const imported = await enter(await shared.start(['serve']).ready(), 'sign-in', { ...OWNER, password });
    expect(await imported(KEPT_WORK)).toEqual(answers);
    expect(await wholeComparison(imported)).toEqual(await wholeComparison(restored));
  });
});

describe('archives on the command line', () => {
  const backup = fs.readFileSync(path.join(FIXTURES, releases[0], 'backup.jsonl'));
  const rowsOf = (archive: Buffer) => gunzipSync(archive).toString().split('\n').slice(1).sort();

  test('go from a shared database to the embedded one and back, through pipes and private files', async () => {
    await using database = await createTestDatabase({ migrated: false });
    await using machine = new Machine();
    const shared = { DATABASE_URL: database.url };
    expect(String(await machine.run(['restore', '-'], shared, backup))).toMatch(/^Restored 1 account, 1 team/);
    const exported = await machine.run(['export-team', 'north fence', '-'], shared);
    await machine.run(['import-team', '-'], {}, exported);

    // With no server running, the command starts the embedded Postgres for itself.
    const file = path.join(machine.folder, 'team.jsonl.gz');
    await machine.run(['export-team', 'North fence', file]);
    expect(rowsOf(fs.readFileSync(file))).toEqual(rowsOf(exported));
    expect(fs.statSync(file).mode & 0o077).toBe(0);

    const refused = await machine.start(['backup', file], shared).ended;
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('already exists') });
    await using another = await createTestDatabase();
    await machine.run(['restore', '-'], { DATABASE_URL: another.url }, await machine.run(['backup', '-'], shared));
  });

  test('are refused by name when they are missing or cut short', async () => {
    await using database = await createTestDatabase();
    await using machine = new Machine({ DATABASE_URL: database.url });
    fs.writeFileSync(path.join(machine.folder, 'cut.gz'), gzipSync(backup).subarray(0, -20));
    for (const [file, reason] of [
      ['absent.gz', 'There is no such file.'],
      ['cut.gz', 'It is damaged or cut short.'],
    ]) {
      expect(await machine.start(['restore', file]).ended).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(`error: ${file} was refused, and nothing was stored. ${reason}`),
      });
    }
  });
});

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { installationPath, withConnection } from '@cordon/store';
import { createTestDatabase } from '@cordon/store/testing';
import { describe, expect, test } from 'vitest';
import { type Cordon, Machine } from './testing/machine.ts';

/** Root also tries an ordinary user, if this checkout is one that such a user can read. */
function ordinaryUser(): { uid?: number; gid?: number } {
  const user = { uid: 65_534, gid: 65_534 };
  if (process.getuid?.() !== 0) return {};
  return spawnSync(process.execPath, ['--check', installationPath('bin', 'cordon.js')], user).status === 0 ? user : {};
}

async function expectOneSentence(cordon: Cordon, sentence: RegExp, exitCode = 1) {
  const { code, stdout, stderr } = await cordon.ended;
  expect(stderr).toMatch(/^error: [^\n]+\.\n$/);
  expect(stderr).toMatch(sentence);
  expect([code, stdout.toString()]).toEqual([exitCode, '']);
}

async function expectCleanStop(machine: Machine, cordon: Cordon) {
  const { code, stderr } = await cordon.ended;
  expect(code).toBe(0);
  const logs = stderr.split('\n').filter(Boolean);
  expect(logs.map((line) => JSON.parse(line)).filter(({ level }) => level === 'error')).toEqual([]);
  // Postgres removes this as the last step of a clean stop.
  expect(fs.existsSync(path.join(machine.dataDir, 'postgres', 'postmaster.pid'))).toBe(false);
}

describe('stopping leaves nothing running', () => {
  test('on Ctrl-C, on SIGTERM to every process, and on kill -9 of the first', async () => {
    await using machine = new Machine();
    const first = machine.start(['serve']);
    expect((await fetch(`${await first.ready()}/healthz`)).status).toBe(200);
    await expectOneSentence(machine.start(['serve']), /Another Cordon is using the data folder/);
    // A terminal signals the whole group, and npm then passes the signal on.
    await first.endBy(() => [-first.pid, first.pid].forEach((target) => process.kill(target, 'SIGINT')));
    await expectCleanStop(machine, first);

    const second = machine.start(['serve']);
    await second.ready();
    // As a service manager does. The third process is Postgres.
    await second.endBy((family) => family.slice(0, 3).forEach((pid) => process.kill(pid, 'SIGTERM')));
    await expectCleanStop(machine, second);

    const third = machine.start(['serve']);
    await third.ready();
    await third.endBy(() => third.signal('SIGKILL'));
  });

  test('for an ordinary user, also under `node --watch`, which restarts it', async () => {
    await using machine = new Machine();
    const user = ordinaryUser();
    if (user.uid) fs.chownSync(machine.folder, user.uid, user.uid);
    const watched = path.join(machine.folder, 'watched.cjs');
    fs.writeFileSync(watched, '');
    const watcher = machine.start(['serve'], {}, { ...user, nodeFlags: ['--watch', '--require', watched] });
    await watcher.ready();
    fs.writeFileSync(watched, '// changed');
    const url = await watcher.prints(/running at [^]*running at (\S+)/);
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    await watcher.endBy(() => process.kill(-watcher.pid, 'SIGINT'));
  });
});

describe('one sentence says why it cannot start', () => {
  test('a port in use, and a database that is not there', async () => {
    await using database = await createTestDatabase();
    await using machine = new Machine({ DATABASE_URL: database.url });
    const holder = net.createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const PORT = String((holder.address() as net.AddressInfo).port);
    await expectOneSentence(machine.start(['serve'], { PORT }), new RegExp(`${PORT}.* in use`));

    // It stays ours, so that no one else takes the port, and hangs up on whoever calls.
    holder.on('connection', (socket) => socket.destroy());
    const DATABASE_URL = `postgresql://me:hunter2@127.0.0.1:${PORT}/mine`;
    await expectOneSentence(
      machine.start(['serve'], { DATABASE_URL }),
      /^(?!.*hunter2).*Cannot use the database "mine"/,
    );
    holder.close();
  });

  test('a database newer than the program', async () => {
    await using database = await createTestDatabase();
    await using machine = new Machine({ DATABASE_URL: database.url });
    await withConnection(database.url, (client) =>
      client.query(`INSERT INTO _prisma_migrations VALUES ('1', '', now(), '99990101000000_future')`),
    );
    await expectOneSentence(machine.start(['serve']), /The database is newer than this Cordon/);
  });

  test('a worker with no database, and a bad setting', async () => {
    await using machine = new Machine();
    await expectOneSentence(machine.start(['worker']), /Set DATABASE_URL/, 2);
    await expectOneSentence(machine.start(['worker'], { CORDON_WORKERS: 'many' }), /CORDON_WORKERS must be/, 2);
  });
});

// Runs the commands, settings and health checks of docker-compose.yml and the Dockerfile as plain processes.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { installationPath } from '@cordon/store';
import { addRuns, addTeam, openTestStore } from '@cordon/store/testing';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { Machine, PATIENCE } from './testing/machine.ts';

const dockerfile = readFileSync(installationPath('Dockerfile'), 'utf8');
const { services, volumes } = parse(readFileSync(installationPath('docker-compose.yml'), 'utf8'), { merge: true });
const instruction = (name: string) => new RegExp(`^${name} (.*)`, 'm').exec(dockerfile)![1];

/** What a container of the service is given, with `variables` in the .env file. */
function environmentOf(service: string, variables: Record<string, string>): Record<string, string> {
  const fill = (text: string) =>
    text.replace(/\$\{(\w+):([-?])(.*?)\}/g, (_, name, kind, fallback) => {
      if (kind === '?' && !variables[name]) throw new Error(fallback);
      return variables[name] || fallback;
    });
  return Object.fromEntries([
    ...instruction('ENV')
      .split(' ')
      .map((pair) => pair.split('=')),
    ...Object.entries<string>(services[service].environment).map(([name, text]) => [name, fill(text)]),
  ]);
}

test('nothing runs as root or without a password of the operator, and the data is on a volume', () => {
  expect([instruction('USER'), services.database.user]).toEqual(['node', 'postgres']);
  for (const service of Object.keys(services)) {
    expect(() => environmentOf(service, {})).toThrow('Set POSTGRES_PASSWORD');
    expect(services[service].healthcheck).toBeDefined();
  }
  expect(Object.keys(volumes)).toEqual([services.database.volumes[0].split(':')[0]]);
});

test('the server and two workers become healthy, solve, and stop cleanly', async () => {
  await using store = await openTestStore();
  await using machine = new Machine();
  const local = new URL(store.url);
  const variables = { POSTGRES_PASSWORD: local.password };
  const { POSTGRES_USER, POSTGRES_DB } = environmentOf('database', variables);

  /** Only addresses differ: here everything is on the loopback, at free ports. */
  function settingsOf(service: string) {
    const environment = environmentOf(service, variables);
    const url = new URL(environment.DATABASE_URL);
    expect([url.username, url.host, url.pathname]).toEqual([POSTGRES_USER, 'database:5432', `/${POSTGRES_DB}`]);
    const DATABASE_URL = Object.assign(url, { host: local.host, pathname: local.pathname }).href;
    return { ...environment, DATABASE_URL, HOST: '127.0.0.1', PORT: '0', CORDON_URL: '' };
  }
  const up = (service: string) => machine.start(services[service].command, settingsOf(service));
  expect(JSON.parse(instruction('ENTRYPOINT'))).toEqual(['cordon']);

  const [, , ...workerCheck] = services.worker.healthcheck.test;
  const checkWorker = async () => (await machine.start(workerCheck, settingsOf('worker')).ended).code;
  expect(await checkWorker()).toBe(1);

  const containers = ['server', 'worker', 'worker'].map(up);
  await Promise.all(containers.map((container) => container.ready()));
  const PORT = new URL(await containers[0].ready()).port;
  const [, , ...serverCheck] = services.server.healthcheck.test;
  expect(spawnSync(process.execPath, serverCheck, { env: { PORT } }).status).toBe(0);
  expect(await checkWorker()).toBe(0);

  await addRuns(store, await addTeam(store), 5);
  await vi.waitUntil(async () => (await store.prisma.run.count({ where: { mobileCount: 3 } })) === 5, PATIENCE);
  for (const container of containers) container.signal('SIGTERM');
  for (const container of containers) expect((await container.ended).code).toBe(0);
});

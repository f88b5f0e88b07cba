import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installationPath } from './installation.ts';
import { readSettings } from './settings.ts';

test('is closed to the world unless told otherwise, and takes an empty variable as unset', () => {
  const defaults = readSettings({});
  expect(defaults).toMatchObject({ host: '127.0.0.1', port: 4000, openSignup: false, trustProxy: false });
  expect(readSettings({ PORT: '', DATABASE_URL: ' ', CORDON_URL: '' })).toEqual(defaults);
});

test('reads each kind of value', () => {
  const databaseUrl = 'postgresql://cordon@/cordon?host=/run/postgresql';
  expect(
    readSettings({
      CORDON_WORKERS: '0',
      CORDON_OPEN_SIGNUP: 'TRUE',
      CORDON_URL: 'https://Cordon.example.org/',
      DATABASE_URL: databaseUrl,
    }),
  ).toMatchObject({ workers: 0, openSignup: true, publicUrl: 'https://cordon.example.org', databaseUrl });
});

test.each([
  ['PORT', '65536', 'a whole number from 0 to 65535'],
  ['PORT', '80a', 'a whole number'],
  ['CORDON_WORKERS', '257', 'a whole number from 0 to 256'],
  ['CORDON_MAX_RUN_SECONDS', '36001', 'a whole number from 1 to 36000'],
  ['CORDON_RUN_MEMORY_MB', '63', 'a whole number from 64'],
  ['CORDON_OPEN_SIGNUP', 'yes', 'true or false'],
  ['CORDON_URL', 'https://example.org/cordon', 'an address with no path'],
  ['CORDON_LOG_LEVEL', 'loud', 'one of debug, info'],
])('refuses %s=%s', (name, value, expected) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be ${expected}`);
});

test('keeps the password out of its complaint about DATABASE_URL', () => {
  expect(() => readSettings({ DATABASE_URL: 'mysql://me:hunter2@db/x' })).toThrow(/^(?!.*hunter2)DATABASE_URL must/);
});

test('reads no setting that the manual leaves out', () => {
  const read = new Set<string>();
  readSettings(new Proxy({}, { get: (_, name: string) => void read.add(name) }));
  const manual = readFileSync(installationPath('docs', 'operating.md'), 'utf8');
  expect(read).toContain('PORT');
  expect([...read].filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
});

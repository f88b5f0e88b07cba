import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';

const root = path.join(import.meta.dirname, '../../..');
const UNRULY = path.join(root, 'packages/runner/src/pool/fixtures/unruly.js');
const folder = mkdtempSync(path.join(tmpdir(), 'cordon-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function cordon(line, env = {}) {
  const args = [
    path.join(root, 'bin/cordon.js'),
    ...line.split(' ').map((word) => (word === 'UNRULY' ? UNRULY : word)),
  ];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: folder, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}
const write = (name, content) =>
  writeFileSync(path.join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
const read = (name) => readFileSync(path.join(folder, name), 'utf8');

const fence = {
  format: 'cordon.scenario/1',
  name: 'North fence',
  belt: { length: 100, width: 20 },
  k: 1,
  mobileRadius: 10,
  minEnergy: 0.2,
  sensors: [
    { id: 'a', x: 10, y: 10, radius: 10, energy: 0.9 },
    { id: 'b', x: 50, y: 10, radius: 10, energy: 0.1 },
    { id: 'c', x: 90, y: 10, radius: 10 },
  ],
  mobiles: [{ id: 'm1', x: 30, y: 0, maxTravel: 200 }],
};
write('fence.json', fence);

describe('solve', () => {
  test('tells a planner how many mobiles, that it is least, each barrier, and who moves where', async () => {
    const { code, stdout } = await cordon('solve fence.json');
    expect(code).toBe(0);
    expect(stdout).toContain('North fence: 3 mobiles for 1 barrier, proven least.');
    expect(stdout).toContain('a – c');
    expect(stdout).toMatch(/m1 +\(30, 0\) +→ +\(30, 10\) +10 m/);
    expect(stdout).toContain('The fleet lacks 2 mobiles');
  });

  test('reads a plain table, and lets flags override a scenario', async () => {
    write('fence.csv', 'id,x,y,radius,energy\na,10,10,10,0.9\nb,50,10,10,0.1\nc,90,10,10,\n');
    const table = await cordon(
      'solve fence.csv --length 100 --width 20 --k 1 --mobile-radius 10 --min-energy 0.2 --json',
    );
    expect(JSON.parse(table.stdout).mobileCount).toBe(3);
    expect(JSON.parse((await cordon('solve fence.json --min-energy 0 --json')).stdout).mobileCount).toBe(2);
  });

  test('passes parameters and the seed to a solver, and shows its decoder', async () => {
    const { stdout } = await cordon(
      'solve fence.json --solver pgsa --param agents=5 --param decoder=paper --seed 7 --out pgsa.json',
    );
    expect(stdout).toContain('pgsa (paper decoder, seed 7)');
    expect(JSON.parse(read('pgsa.json')).solver).toMatchObject({ seed: 7, params: { agents: 5, decoder: 'paper' } });
  });

  test('exits 3 when infeasible', async () => {
    expect(await cordon('solve fence.json --k 3 --no-direct')).toMatchObject({
      code: 3,
      stdout: expect.stringContaining('Infeasible'),
    });
  });

  test('keeps escape sequences in names from the terminal', async () => {
    write('escape.json', { ...fence, name: 'red\u001b[31m\nline' });
    expect((await cordon('solve escape.json')).stdout).toContain('red\\u001b[31m\\u000aline: 3 mobiles');
  });
});

describe('plugins', () => {
  test('load from CORDON_PLUGINS, and what they print stays out of the result', async () => {
    const { stdout } = await cordon('solve fence.json --solver chatty --json', { CORDON_PLUGINS: UNRULY });
    expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', mobileCount: 5, lowerBound: 3 });
  });

  test('exit 1 with their reason when they fail', async () => {
    expect(await cordon('solve fence.json --plugin UNRULY --solver throws')).toEqual({
      code: 1,
      stdout: '',
      stderr: 'error: throws threw an error: no luck\n',
    });
  });

  test('are listed with the built-in solvers', async () => {
    const ids = JSON.parse((await cordon('solvers --plugin UNRULY --json')).stdout).map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['exact', 'pgsa', 'gsa', 'rsmn-ilp', 'greedy', 'random', 'direct']));
  });
});

test('verify accepts what solve wrote, and exits 1 once it is altered', async () => {
  await cordon('solve fence.json --certificate --out plan.json');
  expect(await cordon('verify fence.json plan.json')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Its certificate proves'),
  });
  const plan = JSON.parse(read('plan.json'));
  plan.barriers[0].targets[1].x += 1;
  write('altered.json', plan);
  expect(await cordon('verify fence.json altered.json')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('an opening of 1 m'),
  });
});

test('generate prints a scenario that convert reads back unchanged', async () => {
  const { stdout } = await cordon(
    'generate --sensors 30 --mobiles 4 --length 200 --width 50 --radius 10 --k 2 --layout clustered',
  );
  write('generated.json', stdout);
  expect(JSON.parse((await cordon('convert generated.json')).stdout)).toEqual(JSON.parse(stdout));
});

test('assess answers in words and in JSON', async () => {
  expect((await cordon('assess fence.json')).stdout).toContain('No barrier stands today');
  expect(JSON.parse((await cordon('assess fence.json --up-to 3 --json')).stdout)).toMatchObject({
    standingBarriers: 0,
    costCurve: [3, 8, 13],
  });
});

describe('compare', () => {
  test('tells two settings of one solver apart, and writes a table', async () => {
    const { stdout } = await cordon(
      'compare fence.json --solvers pgsa:agents=4,pgsa:agents=6,exact --repeats 2 --json --out table.tex',
    );
    const { runs } = JSON.parse(stdout);
    expect(runs.map(({ solver }) => solver)).toEqual(
      [4, 4, 6, 6].map((agents) => expect.stringContaining(`agents=${agents}`)).concat('exact', 'exact'),
    );
    expect(runs[5]).toMatchObject({
      scenario: 'North fence',
      seed: runs[1].seed,
      mobileCount: 3,
      lowerBound: 3,
      solveMs: expect.any(Number),
    });
    expect(read('table.tex')).toContain('\\toprule');
  });

  test('reports every run when some fail, then exits 1', async () => {
    const { code, stdout } = await cordon(
      'compare fence.json --plugin UNRULY --solvers throws,exact --repeats 1 --json',
    );
    expect([code, ...JSON.parse(stdout).runs.map(({ outcome }) => outcome)]).toEqual([1, 'failed', 'solved']);
  });
});

describe('bad input exits 2 with a message and no stack trace', () => {
  write('broken.json', '{ "format": "cordon.scenario/1",\n  "k": }');
  write('misspelt.json', { ...fence, minEnergi: 0.5 });
  write('infinite.json', JSON.stringify(fence).replace('"x":90', '"x":1e999'));

  test.for([
    ['solve broken.json', 'line 2'],
    ['solve misspelt.json', 'Did you mean "minEnergy"?'],
    ['solve infinite.json', 'sensors[2].x'],
    ['solve absent.json', 'absent.json'],
    ['solve fence.json --k 10001', 'above the limit of 10,000'],
    ['solve fence.json --solver pgas', 'Did you mean "pgsa"?'],
    ['solve fence.json --solver pgsa --param agent=3', 'Did you mean "agents"?'],
    ['solve fence.json --solver pgsa --param agents', 'NAME=VALUE'],
    ['solve fence.json --seed x', '--seed'],
    ['solve fence.json --out plan.pdf', '.json, .csv, .geojson, .svg'],
    ['solve fence.json --out nowhere/plan.json', 'the folder nowhere is missing'],
    ['solve fence.json --out fence.json', 'that is an input'],
    ['verify fence.json fence.json', 'is not a Cordon result'],
    ['compare fence.json fence.json --solvers exact', 'listed twice'],
    ['generate --sensors 2000001 --length 9 --width 9 --radius 1 --k 1', 'above the limit of 2,000,000'],
    ['slove', 'Did you mean solve?'],
  ])('%s', async ([line, message]) => {
    const { code, stdout, stderr } = await cordon(line);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

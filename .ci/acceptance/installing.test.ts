import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHECKOUT, run } from './newcomer.ts';
import { createFirstAccount, readRun, serve, solveThrough } from './serving.ts';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cordon-install-'));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

async function tarball() {
  const name = await run(CHECKOUT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return path.join(scratch, name.trim());
}

/** A repository of the working tree, so that changes are checked before they are committed. */
async function repository() {
  const copy = path.join(scratch, 'repository');
  const filter = (source) => !['.git', 'node_modules', '.next', '.turbo'].includes(path.basename(source));
  fs.cpSync(CHECKOUT, copy, { recursive: true, filter });
  await run(copy, 'git', 'init', '--quiet');
  await run(copy, 'git', 'add', '--all');
  await run(copy, 'git', '-c', 'user.name=CI', '-c', 'user.email=ci@example.com', 'commit', '--message', 'Check');
  return `git+${pathToFileURL(copy).href}`;
}

const FENCE = 'node_modules/cordon/examples/scenarios/north-fence.json';
const FENCE_OPTIMUM = 26;

const PROGRAM = `
import { checkConformance, compare, defineSolver, readScenario, type Result, solve, verify, z } from 'cordon';

const direct = defineSolver({
  id: 'direct',
  version: '1.0.0',
  description: 'Mobiles alone.',
  params: z.object({ label: z.string().default('') }),
  declines: (graph) => (graph.allowDirect ? null : 'It needs direct barriers.'),
  solve: ({ k, params }) => ({ barriers: Array.from({ length: k + params.label.length }, () => []) }),
});
const scenario = await readScenario('${FENCE}');
const result: Result = await solve(scenario, { solver: 'rsmn-ilp' });
const { runs } = await compare({ scenarios: [scenario], solvers: ['exact'], repeats: 2 });
console.log(JSON.stringify({
  solved: result.mobileCount,
  valid: verify(scenario, result).valid,
  compared: runs.map((run) => run.mobileCount),
  faults: (await checkConformance(direct)).filter((check) => check.fault !== null),
}));
`;

describe.for([
  ['the tarball', tarball],
  ['a git address', repository],
])('installed from %s', ([name, source]) => {
  const project = path.join(scratch, name);
  const launcher = path.join(project, 'node_modules/.bin/cordon');
  const write = (file, text) => fs.writeFileSync(path.join(project, file), text);
  const solve = async (...args) => JSON.parse(await run(project, launcher, 'solve', ...args, '--json'));

  beforeAll(async () => {
    fs.mkdirSync(project);
    write('package.json', JSON.stringify({ private: true, type: 'module' }));
    await run(project, 'npm', 'install', await source());
  });

  test.for(['exact', 'rsmn-ilp'])('cordon solves with %s', async (solver) => {
    expect(await solve(FENCE, '--solver', solver)).toMatchObject({ status: 'optimal', mobileCount: FENCE_OPTIMUM });
  });

  test('cordon runs the example plugin', async () => {
    const plugin = ['--plugin', 'node_modules/cordon/examples/plugins/annealing.js', '--solver', 'annealing'];
    expect(await solve(FENCE, ...plugin)).toMatchObject({ solver: { id: 'annealing' }, lowerBound: FENCE_OPTIMUM });
  });

  test('cordon serves the console and the explorer, with a working worker', async () => {
    await using served = await serve(launcher, project);
    for (const page of ['/', '/explorer']) {
      const html = await (await fetch(served.url + page, { headers: { accept: 'text/html' } })).text();
      const script = / (?:src|href)="(\/[^"]+\.js)"/.exec(html)?.[1];
      expect((await fetch(served.url + script)).headers.get('content-type')).toContain('javascript');
    }
    const api = await createFirstAccount(served);
    const id = await solveThrough(api, JSON.parse(fs.readFileSync(path.join(project, FENCE), 'utf8')), 'rsmn-ilp');
    expect(await readRun(api, id)).toMatchObject({ state: 'SUCCEEDED', mobileCount: FENCE_OPTIMUM });
  });

  test('the library has types, and works', async () => {
    const compile = (file) => run(project, path.join(CHECKOUT, 'node_modules/.bin/tsc'), '--module', 'nodenext', file);
    write('program.ts', PROGRAM);
    await compile('program.ts');
    expect(JSON.parse(await run(project, 'node', 'program.js'))).toEqual({
      solved: FENCE_OPTIMUM,
      valid: true,
      compared: [FENCE_OPTIMUM, FENCE_OPTIMUM],
      faults: [],
    });

    write('mistyped.ts', PROGRAM.replace('params.label.length', 'params.lable.length'));
    await expect(compile('mistyped.ts')).rejects.toMatchObject({ stdout: expect.stringContaining("'lable'") });
  });
});

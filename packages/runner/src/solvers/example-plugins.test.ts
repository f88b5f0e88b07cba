import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { generateScenario } from '@cordon/core';
import { afterAll, expect, test } from 'vitest';
import { compareSolvers } from '../compare/compare-solvers.ts';
import { checkConformance } from '../conformance/check-conformance.ts';
import { loadPlugin } from './load-plugin.ts';

const root = path.join(import.meta.dirname, '../../../..');
const annealing = path.join(root, 'examples/plugins/annealing.js');

const project = mkdtempSync(path.join(tmpdir(), 'cordon-plugin-'));
const walk = path.join(project, 'walk.mjs');
symlinkSync(path.join(root, 'node_modules'), path.join(project, 'node_modules'), 'junction');
writeFileSync(walk, /```js\n(.*?)```/s.exec(readFileSync(path.join(root, 'docs/plugins.md'), 'utf8'))![1]);
afterAll(() => rmSync(project, { recursive: true }));

test.for([
  ['the annealing example', annealing, { steps: 5000 }],
  ['the solver in docs/plugins.md', walk, {}],
])('%s conforms', async ([, file, params]) => {
  const [solver] = await loadPlugin(file);
  expect((await checkConformance(solver, { params })).filter(({ fault }) => fault !== null)).toEqual([]);
});

test('both run as plugins, and annealing comes close to the optimum', async () => {
  const { comparison } = await compareSolvers({
    scenarios: [generateScenario({ sensors: 80, length: 500, width: 100, radius: 10, k: 3 })],
    solvers: ['annealing', 'walk'],
    plugins: [annealing, walk],
    repeats: 2,
    jobs: 1,
  });
  expect(comparison.solvers.map(({ solved }) => solved)).toEqual([2, 2]);
  expect(comparison.solvers[0].meanGap).toBeLessThan(0.1);
});

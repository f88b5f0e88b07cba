import { expect, test } from 'vitest';
import { BUILT_IN_SOLVERS } from '../solvers/built-in.ts';
import { checkConformance } from './check-conformance.ts';

const failures = async (solver) => (await checkConformance(solver)).filter(({ fault }) => fault !== null);

test.for(BUILT_IN_SOLVERS)('$id conforms', async (solver) => {
  expect(await failures(solver)).toEqual([]);
});

const simplest = ({ k, graph }) => ({
  barriers: Array.from({ length: k }, (_, index) => (graph.allowDirect ? [] : [index])),
});
const after = (misdeed) => ({
  solve(context) {
    misdeed(context);
    return simplest(context);
  },
});
let calls = 0;

test.for([
  ['declares itself and its parameters', { version: undefined }],
  ['solves an ordinary scenario', { declines: () => 'never' }],
  [
    'gives the same plan for the same seed',
    { solve: ({ k }) => ({ barriers: Array.from({ length: k }, () => [calls++ % 30]) }) },
  ],
  ['leaves the graph as it found it', after(({ graph }) => graph.x.sort())],
  ['returns the best plan that it reported', after(({ report }) => report({ best: 0 }))],
  ['returns a plan when told to stop', { solve: (context) => ({ ...simplest(context), iterations: 500 }) }],
  ['returns a plan when told to stop', after(({ shouldStop }) => Array.from({ length: 5000 }, shouldStop))],
  ['solves or declines no direct barriers', { solve: ({ k }) => ({ barriers: Array.from({ length: k }, () => []) }) }],
])('the suite can fail "%s"', async ([name, changes]) => {
  const solver = { id: 'trial', version: '1.0.0', description: '', solve: simplest };
  expect(await failures(solver)).toEqual([]);
  expect((await failures({ ...solver, ...changes })).map((check) => check.name)).toContain(name);
});

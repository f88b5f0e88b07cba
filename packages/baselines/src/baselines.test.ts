import { buildGraph, createRandom, generateScenario } from '@cordon/core';
import { pgsaSolver } from '@cordon/swarm';
import { expect, test } from 'vitest';
import { greedySolver, gsaSolver, randomSolver } from './index.ts';

const graph = buildGraph(generateScenario({ sensors: 100, length: 500, width: 100, radius: 10, k: 4 }));

function run(solver, params, { seed = 1, shouldStop = () => false } = {}) {
  const trace = [];
  const solution = solver.solve({
    graph,
    k: 4,
    params: solver.params?.parse(params),
    random: createRandom(seed),
    report: (improvement) => trace.push(improvement),
    shouldStop,
    remainingMs: () => Infinity,
  });
  return { ...solution, trace };
}

test.for(['guided', 'paper'])('gsa is pgsa with both switches off, under the %s decoder', (decoder) => {
  const params = { decoder, agents: 10, maxIterations: 40 };
  expect(run(gsaSolver, params)).toEqual(run(pgsaSolver, { ...params, psoTerms: false, boundaryMutation: false }));
});

test("random's default budget is the most that pgsa can use", () => {
  const { agents, maxIterations } = pgsaSolver.params!.parse({});
  expect(randomSolver.params!.parse({}).maxEvaluations).toBe(agents * maxIterations);
});

test('random spends its budget exactly, and a larger one continues the same search', () => {
  const [short, long] = [20, 2000].map((maxEvaluations) => run(randomSolver, { decoder: 'paper', maxEvaluations }));
  expect([short.evaluations, long.evaluations]).toEqual([20, 2000]);
  expect(long.trace.length).toBeGreaterThan(short.trace.length);
  expect(long.trace.slice(0, short.trace.length)).toEqual(short.trace);
  expect(run(randomSolver, { decoder: 'paper', maxEvaluations: 20 }, { seed: 2 }).trace).not.toEqual(short.trace);
});

test('random and greedy have a whole plan when told to stop at once', () => {
  const shouldStop = () => true;
  expect(run(randomSolver, {}, { shouldStop })).toMatchObject({ evaluations: 1, barriers: { length: 4 } });
  expect(run(greedySolver, {}, { shouldStop }).barriers).toHaveLength(4);
});

test.for([greedySolver, gsaSolver, randomSolver])('$id declines from the size of the graph alone', (solver) => {
  const declines = (size) => solver.declines({ size }, 2, solver.params?.parse({}));
  expect(declines(10_000)).toBeNull();
  expect(declines(1_000_000)).toMatch(/this scenario has 1,000,000\. Use the exact solver/);
});

import { barrierWeight, buildGraph, generateScenario, LAYOUTS } from '@cordon/core';
import { exactSolver } from '@cordon/exact';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { greedySolver } from '../greedy.ts';
import { minimise } from './minimise.ts';
import { Programme } from './programme.ts';
import { rsmnIlpSolver } from './rsmn-ilp.ts';

/** The plan's count, once the plan is seen to be valid. */
async function mobilesBy(solver, graph, k, context = {}) {
  const { barriers } = await solver.solve({
    graph,
    k,
    report: () => undefined,
    shouldStop: () => false,
    remainingMs: () => Infinity,
    ...context,
  });
  const sensors = barriers.flatMap((chain) => Array.from(chain));
  expect(barriers).toHaveLength(k);
  expect(new Set(sensors).size).toBe(sensors.length);
  expect(graph.allowDirect || barriers.every((chain) => chain.length > 0)).toBe(true);
  return barriers.reduce((sum, chain) => sum + barrierWeight(graph, chain), 0);
}

const contested = buildGraph(generateScenario({ sensors: 60, length: 200, width: 60, radius: 8, k: 5 }));

describe.for(['flow', 'paper'])('the %s formulation', (formulation) => {
  const params = { formulation };

  test.for([true, false])('equals exact on random scenarios, with allowDirect %s', async (allowDirect) => {
    const options = fc.record({
      sensors: fc.noBias(fc.integer({ min: 0, max: 30 })),
      k: fc.noBias(fc.integer({ min: 1, max: 5 })),
      seed: fc.nat(1_000_000),
      layout: fc.constantFrom(...LAYOUTS),
    });
    let beatGreedy = 0;
    const property = fc.asyncProperty(options, async (drawn) => {
      fc.pre(allowDirect || drawn.k <= drawn.sensors);
      const scenario = generateScenario({ ...drawn, length: 120, width: 50, radius: 5 });
      const sensors = scenario.sensors.map((sensor, index) => ({ ...sensor, radius: 3 + 3 * (index % 4) }));
      const graph = buildGraph({ ...scenario, sensors, allowDirect });
      const optimum = await mobilesBy(exactSolver, graph, drawn.k);
      expect(await mobilesBy(rsmnIlpSolver, graph, drawn.k, { params })).toBe(optimum);
      if (optimum < (await mobilesBy(greedySolver, graph, drawn.k))) beatGreedy++;
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
    // Otherwise the first incumbent would pass for HiGHS's answer.
    expect(beatGreedy).toBeGreaterThan(10);
  });

  test('at its time limit it returns its incumbent, and the next run has its own limit', async () => {
    const greedy = await mobilesBy(greedySolver, contested, 5);
    const optimum = await mobilesBy(exactSolver, contested, 5);
    expect(optimum).toBeLessThan(greedy);
    expect(await mobilesBy(rsmnIlpSolver, contested, 5, { params, remainingMs: () => 1e-6 })).toBe(greedy);
    expect(await mobilesBy(rsmnIlpSolver, contested, 5, { params, remainingMs: () => 1e6 })).toBe(optimum);
  });

  test('it reports each incumbent as it comes, and returns the last when cancelled', async () => {
    const reported = [];
    const context = { params, report: ({ best }) => reported.push(best), shouldStop: () => reported.length > 1 };
    expect(await mobilesBy(rsmnIlpSolver, contested, 5, context)).toBe(reported.at(-1));
    expect(reported[1]).toBeLessThan(reported[0]);
  });
});

const watchers = { onIncumbent: () => undefined, shouldStop: () => false, remainingMs: () => Infinity };

test.for([1, 5])('HiGHS is interrupted from within its run, with %i layers', async (layers) => {
  const programme = new Programme(contested, 5, layers);
  const found = [];
  let polls = 0;
  await minimise(programme.model(), {
    ...watchers,
    onIncumbent: (solution) => found.push(solution),
    shouldStop: () => ++polls > 1,
  });
  expect(polls).toBeGreaterThan(1);
  expect(found).toEqual([]);
});

test('a status that is neither the optimum nor a limit is an error', async () => {
  const programme = new Programme({ ...contested, allowDirect: false }, 61, 1);
  await expect(minimise(programme.model(), watchers)).rejects.toThrow('"infeasible"');
});

test('it declines from the size of the graph alone', () => {
  const declines = (size, formulation) => rsmnIlpSolver.declines!({ size }, 4, { formulation });
  expect(declines(1000, 'flow')).toBeNull();
  expect(declines(1000, 'paper')).toMatch(/4,008,004 variables.*at most 300,000.*Use the exact solver/);
  expect(declines(2_000_000, 'flow')).toMatch(/at most 1,100,000/);
});

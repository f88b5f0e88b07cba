import { generateScenario, parseResult, parseScenario } from '@cordon/core';
import { exactSolver } from '@cordon/exact';
import { describe, expect, test } from 'vitest';
import { auditResult } from './audit-result.ts';
import { runSolver } from './run-solver.ts';
import { scorePlan } from './score-plan.ts';

const fence = parseScenario({
  format: 'cordon.scenario/1',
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
});
const solverThat = (solve, rest = {}) => ({ id: 'trial', version: '1.0.0', description: '', solve, ...rest });

test('the documented example gives the documented result', async () => {
  const { result } = await runSolver(exactSolver, fence);
  expect(parseResult(result)).toEqual({
    format: 'cordon.result/1',
    solver: { id: 'exact', version: '1.0.0', params: {}, seed: 1 },
    status: 'optimal',
    mobileCount: 3,
    lowerBound: 3,
    usableSensors: 2,
    barriers: [{ sensors: ['a', 'c'], mobileCount: 3, targets: [30, 50, 70].map((x) => ({ x, y: 10 })) }],
    relocation: {
      objective: 'total',
      totalDistance: 10,
      maxDistance: 10,
      unfilled: 2,
      reachableK: 0,
      moves: [{ mobile: 'm1', barrier: 0, target: 0, distance: 10 }],
    },
    stats: {
      solveMs: expect.any(Number),
      relocateMs: expect.any(Number),
      evaluations: null,
      iterations: null,
      bestIteration: null,
    },
    trace: [],
  });
});

test('any solver is shown its true gap, with the proof on request', async () => {
  const { result } = await runSolver(
    solverThat(() => ({ barriers: [[]] })),
    fence,
    { certificate: true, relocate: 'none' },
  );
  expect(result).toMatchObject({ status: 'feasible', mobileCount: 5, lowerBound: 3, relocation: null });
  expect(result.certificate.enter).toHaveLength(2);
  expect(auditResult(fence, result)).toEqual([]);
});

test('an infeasible scenario never reaches the solver', async () => {
  const { result } = await runSolver(solverThat(expect.unreachable), { ...fence, k: 3, allowDirect: false });
  expect(result).toMatchObject({ status: 'infeasible', mobileCount: null, barriers: [] });
});

test('a solver that declines is not run', async () => {
  const outcome = await runSolver(solverThat(expect.unreachable, { declines: () => 'too long' }), fence);
  expect(outcome).toEqual({ kind: 'declined', reason: 'trial declined this scenario: too long' });
});

test('moving the sensors in the graph gains a solver nothing', async () => {
  const cheat = solverThat(({ graph }) => {
    graph.radius.fill(1000);
    return { barriers: [[0]] };
  });
  expect((await runSolver(cheat, fence)).result).toMatchObject({ mobileCount: 4, lowerBound: 3 });
});

test('the trace holds improvements only, and none that the plan does not bear out', async () => {
  const boaster = solverThat(({ report }) => {
    for (const [iteration, best] of [5, 5, 6, 1].entries()) report({ best, iteration });
    return { barriers: [[0]], iterations: 9 };
  });
  const { trace, stats } = (await runSolver(boaster, fence)).result;
  expect(trace.map(({ iteration, best }) => [iteration, best])).toEqual([
    [0, 5],
    [9, 4],
  ]);
  expect(stats.bestIteration).toBe(9);
});

test.for([
  [undefined, 'solve must return { barriers'],
  [{ barriers: [] }, 'there are 0, but k is 1'],
  [{ barriers: [0] }, 'must be a list of indices'],
  [{ barriers: [[2]] }, 'barriers[0][0]: 2 is not an index into a graph of size 2'],
  [{ barriers: [['a']] }, '"a" is not an index'],
  [{ barriers: [[0, 0]] }, 'used twice'],
  [{ barriers: [[]], certificate: { barrierCost: 5, enter: [5, 5], leave: [5, 5] } }, 'certificate'],
  [{ barriers: [[]], certificate: {} }, 'certificate'],
])('the answer %j does not leave the runner', async ([answer, reason]) => {
  expect(
    await runSolver(
      solverThat(() => answer),
      fence,
    ),
  ).toEqual({ kind: 'failed', reason: expect.stringContaining(reason) });
});

test('a fleet that is too small is told what it lacks and what it reaches', async () => {
  const scenario = generateScenario({ sensors: 0, mobiles: 11, length: 100, width: 20, radius: 10, k: 3 });
  expect((await runSolver(exactSolver, scenario)).result.relocation).toMatchObject({ unfilled: 4, reachableK: 2 });
});

describe('a plan computed elsewhere', () => {
  const record = (barriers) => scorePlan(fence, { solver: 'matlab', barriers, solveMs: 1200 });

  test('is scored by Cordon', () => {
    expect(record([['a']])).toMatchObject({
      status: 'feasible',
      mobileCount: 4,
      lowerBound: 3,
      stats: { solveMs: 1200 },
    });
  });

  test.for([
    [[['a', 'z']], 'barriers[0][1]: the scenario has no sensor "z"'],
    [[['a', 'b', 'c']], 'below minEnergy'],
    [[['a'], ['c']], 'there are 2 barriers, but k is 1'],
  ])('is refused: %j', ([barriers, message]) => {
    expect(() => record(barriers)).toThrow(message);
  });

  test('cannot be passed off as optimal by raising its bound', () => {
    const forged = { ...record([['a']]), status: 'optimal', lowerBound: 4 };
    expect(auditResult(fence, forged)).toEqual(['lowerBound: it is 4, but a plan with 3 exists.']);
  });
});

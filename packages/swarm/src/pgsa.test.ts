import { barrierWeight, createRandom, type Solution } from '@cordon/core';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { smallBelts, uniformBelt } from './fixtures/belts.ts';
import { greedyPlan } from './guided/greedy-plan.ts';
import { pgsaSolver } from './pgsa.ts';

const belt = uniformBelt(60);
const parse = (params) => pgsaSolver.params!.parse(params);

function search(params, { graph = belt, k = 3, seed = 1, shouldStop = () => false } = {}) {
  const trace = [];
  const solution = pgsaSolver.solve({
    graph,
    k,
    params: parse({ agents: 10, maxIterations: 30, ...params }),
    random: createRandom(seed),
    report: (improvement) => trace.push(improvement),
    shouldStop,
    remainingMs: () => Infinity,
  }) as Solution;
  return { ...solution, trace, best: trace.at(-1).best };
}

afterEach(() => vi.unstubAllGlobals());

describe.for(['guided', 'paper'])('with the %s decoder', (decoder) => {
  test('a plan has k barriers that share no sensor, and costs what was reported, even if stopped at any point', async () => {
    const property = fc.property(smallBelts, fc.nat(200), ({ graph, k }, polls) => {
      const { barriers, best } = search({ decoder, maxIterations: 4 }, { graph, k, shouldStop: () => polls-- <= 0 });
      const sensors = barriers.flatMap((chain) => [...chain]);
      expect(barriers).toHaveLength(k);
      expect(new Set(sensors).size).toBe(sensors.length);
      expect(graph.allowDirect || barriers.every((chain) => chain.length > 0)).toBe(true);
      expect(barriers.reduce((sum, chain) => sum + barrierWeight(graph, chain), 0)).toBe(best);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('the seed decides the run', () => {
    expect(search({ decoder })).toEqual(search({ decoder }));
    expect(search({ decoder }, { k: 6, seed: 2 })).not.toEqual(search({ decoder }, { k: 6 }));
  });

  test.for([1, 10, 25])('a budget of %i evaluations is met exactly', (maxEvaluations) => {
    const iterations = Math.ceil(maxEvaluations / 10);
    expect(search({ decoder, maxEvaluations })).toMatchObject({ evaluations: maxEvaluations, iterations });
  });

  test('once told to stop, it decodes at most one more plan', () => {
    let polls = 0;
    const { evaluations } = search({ decoder }, { shouldStop: () => ++polls > 400 });
    expect(search({ decoder }, { shouldStop: () => true }).evaluations).toBe(1);
    expect(evaluations).toBeLessThan(300);
    expect(polls).toBeLessThanOrEqual(403);
  });

  test('a long search makes no more arrays than a short one', () => {
    let arrays = 0;
    const construct = (Type, args) => (arrays++, new Type(...args));
    for (const Type of [Float64Array, Int32Array, Uint8Array]) vi.stubGlobal(Type.name, new Proxy(Type, { construct }));
    const counts = [2, 40].map((maxIterations) => ((arrays = 0), search({ decoder, maxIterations }), arrays));
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[1]).toBe(counts[0]);
  });
});

describe('termination', () => {
  test.for([
    [{ minIterations: 0, stallIterations: 5 }, 6],
    [{ minIterations: 20, stallIterations: 5 }, 20],
    [{ minIterations: 20, stallIterations: 24 }, 25],
    [{ minIterations: 0, stallIterations: 100 }, 30],
    [{ minIterations: 100, stallIterations: 5 }, 30],
  ])('with no gain after the first iteration and a maximum of 30, %o stops at %i', ([params, iterations]) => {
    expect(search(params, { graph: uniformBelt(0) })).toMatchObject({ iterations, evaluations: 10 * iterations });
  });

  test('each gain restarts the stall count', () => {
    const { trace, iterations } = search({
      decoder: 'paper',
      maxIterations: 500,
      minIterations: 0,
      stallIterations: 9,
    });
    expect(trace.at(-1).iteration).toBeGreaterThan(1);
    expect(iterations).toBe(trace.at(-1).iteration + 9);
  });
});

describe('the switches', () => {
  const traceOf = (params) => search({ decoder: 'paper', ...params }, { graph: uniformBelt(200), k: 8 }).trace;

  test.for([
    ['psoTerms', { c1: 1 }],
    ['psoTerms', { c2: 1 }],
    ['boundaryMutation', { mutationBand: 0.5 }],
  ])('%s changes the search, and %o matters only while it is on', ([name, constant]) => {
    expect(traceOf({ [name]: false })).not.toEqual(traceOf({}));
    expect(traceOf(constant)).not.toEqual(traceOf({}));
    expect(traceOf({ [name]: false, ...constant })).toEqual(traceOf({ [name]: false }));
  });
});

test('the default search beats greedy where barriers compete for sensors', () => {
  const graph = uniformBelt(120);
  const { best } = search({ agents: 50 }, { graph, k: 5 });
  expect(best).toBeLessThan(greedyPlan(graph, 5, () => false).mobileCount);
});

test('it declines from the size of the graph alone', () => {
  const declines = (size, k, params = {}) => pgsaSolver.declines!({ size }, k, parse(params));
  expect(declines(20_000, 5)).toBeNull();
  expect(declines(20_001, 5)).toMatch(/at most 20,000 usable sensors.*has 20,001/);
  expect(declines(19_995, 5, { agents: 401 })).toMatch(/Set agents to 400 or fewer/);
  expect(declines(15_000, 200)).toMatch(/At k = 200 it takes at most 10,000/);
  expect(declines(15_000, 200, { decoder: 'paper' })).toBeNull();
});

test.for([{ agents: 0 }, { agents: 2.5 }, { epsilon: 0 }, { mutationBand: 1.5 }, { decoder: 'best' }, { agent: 5 }])(
  '%o is refused',
  (params) => expect(() => parse(params)).toThrow(Object.keys(params)[0]),
);

import {
  type BarrierGraph,
  barrierWeight,
  buildGraph,
  certificateFaults,
  generateScenario,
  type Scenario,
} from '@cordon/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { barrierPrices, solveExact, solveUntil } from './solve.ts';
import { bruteForce, denseCostCurve } from './testing/references.ts';
import { scenarios } from './testing/scenarios.ts';

function expectPlan(graph, k, barriers) {
  const used = barriers.flat();
  expect(barriers).toHaveLength(k);
  expect(new Set(used).size).toBe(used.length);
  expect(graph.allowDirect || barriers.every((chain) => chain.length > 0)).toBe(true);
  return barriers.reduce((sum, chain) => sum + barrierWeight(graph, chain), 0);
}

/** Solves, and holds the answer to its own plan and certificate. */
function proven(scenario) {
  const graph = buildGraph(scenario);
  const optimum = solveExact(graph, scenario.k);
  expect(expectPlan(graph, scenario.k, optimum.barriers)).toBe(optimum.mobileCount);
  expect(certificateFaults(graph, scenario.k, optimum.certificate, optimum.mobileCount).next().value).toBeUndefined();
  return optimum;
}

async function forAll(
  arbitrary: fc.Arbitrary<Scenario>,
  numRuns: number,
  check: (scenario: Scenario, graph: BarrierGraph) => void,
) {
  await fc.assert(
    fc.property(arbitrary, (scenario) => check(scenario, buildGraph(scenario))),
    { seed: 1, numRuns },
  );
}

function line(count, place, settings) {
  const sensors = Array.from({ length: count }, (_, index) => ({ id: `s${index}`, y: 0, radius: 10, ...place(index) }));
  return { k: 1, mobileRadius: 10, allowDirect: true, sensors, ...settings };
}

test('the optimum is that of brute force', async () => {
  await forAll(scenarios(6, 4), 500, (scenario, graph) => {
    expect(proven(scenario).mobileCount).toBe(bruteForce(graph, scenario.k));
  });
});

test('the cost curve is that of a dense minimum-cost flow', async () => {
  await forAll(scenarios(90, 40), 300, (scenario, graph) => {
    expect(proven(scenario).costCurve).toEqual(denseCostCurve(graph, scenario.k));
  });
});

test('in deep trees, the certificate holds for every pair of sensors', async () => {
  await forAll(scenarios(900, 60), 120, (scenario, { size, weight }) => {
    const { enter, leave } = proven(scenario).certificate;
    let broken = 0;
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) if (enter[j] > leave[i] + weight(i, j)) broken++;
    expect(broken).toBe(0);
  });
});

test('the prices add up to the cost curve, and end only when the sensors run out', async () => {
  await forAll(scenarios(40, 1), 100, (_, graph) => {
    const curve = [];
    for (const price of barrierPrices(graph)) if (curve.push((curve.at(-1) ?? 0) + price) === 50) break;
    expect(curve).toEqual(solveExact(graph, graph.allowDirect ? 50 : graph.size).costCurve);
  });
});

test('when stopped, it returns k barriers, and a certificate only if they are the least', async () => {
  await forAll(scenarios(30, 30), 200, ({ k }, graph) => {
    let searches = k % 4;
    const { barriers, certificate } = solveUntil(graph, k, () => searches-- === 0);
    const mobileCount = expectPlan(graph, k, barriers);
    expect(certificate === undefined).toBe(searches < 0);
    if (certificate) expect([...certificateFaults(graph, k, certificate, mobileCount)]).toEqual([]);
  });
});

test('no barrier holds a sensor that it could do without', async () => {
  await forAll(scenarios(200, 5), 100, (scenario, graph) => {
    for (const chain of proven(scenario).barriers.filter(({ length }) => length > 1)) {
      const shorter = chain.map((_, index) => barrierWeight(graph, chain.toSpliced(index, 1)));
      expect(Math.min(...shorter)).toBeGreaterThan(barrierWeight(graph, chain));
    }
  });
});

test('an empty belt is closed by direct barriers', () => {
  const { barriers, costCurve } = proven(line(0, () => ({}), { k: 2, belt: { length: 100, width: 1 } }));
  expect({ barriers, costCurve }).toEqual({ barriers: [[], []], costCurve: [5, 10] });
});

test('more barriers than sensors are refused without direct ones', () => {
  const scenario = line(1, () => ({ x: 5 }), { belt: { length: 100, width: 1 }, allowDirect: false });
  expect(() => solveExact(buildGraph(scenario), 2)).toThrow('1 sensors cannot form 2 barriers');
});

test('one barrier may be 100,000 tangent sensors long', () => {
  const scenario = line(100_000, (index) => ({ x: 10 + 20 * index }), { k: 2, belt: { length: 2e6, width: 1 } });
  const { barriers, costCurve } = proven(scenario);
  expect(barriers.map(({ length }) => length)).toEqual([100_000, 0]);
  expect(costCurve).toEqual([0, 100_000]);
});

test('weights and radii may be far beyond 32 bits', () => {
  const belt = { length: 1e7, width: 1e15 };
  const spread = (index) => ({ x: (index * 7919) % 1e7, y: (index % 3) * 5e14 });
  expect(proven(line(900, spread, { belt, mobileRadius: 0.5 })).mobileCount).toBe(1e7 - 300 * 20);
  const giant = (index) => ({ ...spread(index), radius: index === 450 ? 1e15 : 10 });
  expect(proven(line(900, giant, { belt, mobileRadius: 0.5 })).mobileCount).toBe(0);
});

test.for([true, false])('k may be 10,000 (allowDirect: %s)', (allowDirect) => {
  const scenario = generateScenario({ sensors: 10_000, length: 100, width: 10_000, radius: 10, k: 10_000 });
  const { barriers } = proven({ ...scenario, allowDirect });
  expect(barriers.every(({ length }) => length === 1)).toBe(!allowDirect);
});

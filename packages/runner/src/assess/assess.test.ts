import { buildGraph, createRandom, generateScenario } from '@cordon/core';
import { solveExact } from '@cordon/exact';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess } from './assess.ts';

const optimum = (scenario) => solveExact(buildGraph(scenario), scenario.k).mobileCount;

/** Two whole rows of discs across a 100 m belt, and a third that lacks its last two. */
function threeRows(changes = {}) {
  const sensors = [10, 50, 90].flatMap((y) =>
    [10, 30, 50, 70, 90].slice(0, y === 90 ? 3 : 5).map((x) => ({ id: `${x},${y}`, x, y, radius: 10 })),
  );
  return { belt: { length: 100, width: 100 }, k: 3, mobileRadius: 10, allowDirect: true, sensors, ...changes };
}
const fleet = (size, rest = {}) =>
  Array.from({ length: size }, (_, index) => ({ id: `m${index}`, x: 80, y: 90, ...rest }));

test('says what stands and what each k costs', () => {
  expect(assess(threeRows(), { upTo: 5 })).toMatchObject({
    standingBarriers: 2,
    costCurve: [0, 0, 2, 7, 12],
    mobileCount: 2,
    fleet: null,
    energy: null,
  });
});

test('a short cost curve hides neither what stands nor what the fleet reaches', () => {
  const assessment = assess(threeRows({ mobiles: fleet(11) }), { upTo: 1 });
  expect(assessment).toMatchObject({
    standingBarriers: 2,
    costCurve: [0],
    fleet: { mobiles: 11, reachableK: 4, lacking: 0 },
  });
});

test('mobiles that cannot reach the gaps do not count', () => {
  expect(assess(threeRows({ mobiles: fleet(11, { maxTravel: 10 }) })).fleet).toMatchObject({
    reachableK: 3,
    lacking: 0,
  });
  expect(assess(threeRows({ mobiles: fleet(11, { maxTravel: 9 }) })).fleet).toMatchObject({
    reachableK: 2,
    lacking: 2,
  });
});

test('without direct barriers the curve ends with the sensors', () => {
  const assessment = assess(threeRows({ k: 14, allowDirect: false }));
  expect(assessment.costCurve).toHaveLength(13);
  expect(assessment.mobileCount).toBeNull();
});

test('a curve beyond the limits is refused', () => {
  expect(() => assess(threeRows(), { upTo: 10_001 })).toThrow('above the limit');
});

test('the energy trade-off equals solving at every energy', async () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 3 }), (seed, k) => {
    const random = createRandom(seed);
    const generated = generateScenario({ seed, k, sensors: 25, length: 100, width: 30, radius: 10 });
    const scenario = {
      ...generated,
      sensors: generated.sensors.map((sensor) => ({ ...sensor, energy: Math.floor(random() * 12) })),
    };
    const energies = [...new Set(scenario.sensors.map(({ energy }) => energy))].sort((a, b) => a - b);
    const highestAtEachCost = new Map(energies.map((minEnergy) => [optimum({ ...scenario, minEnergy }), minEnergy]));

    const { energy } = assess(scenario);
    expect(energy.highestFreeMinEnergy).toBe(highestAtEachCost.get(optimum(scenario)));
    expect(energy.steps.map(({ mobileCount, minEnergy }) => [mobileCount, minEnergy])).toEqual([...highestAtEachCost]);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

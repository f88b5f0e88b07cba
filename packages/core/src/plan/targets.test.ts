import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { barrierWeight, buildGraph } from '../graph/barrier-graph.ts';
import { generateScenario } from '../scenario/generate.ts';
import { barrierFaults } from '../verifier/barriers.ts';
import { countTargets, placeTargets } from './targets.ts';

const belt = { belt: { length: 100, width: 60 }, mobileRadius: 10 };

test('targets are spaced evenly from the rim, on the line between centres, and level at an edge', () => {
  const chain = [
    { id: 'a', x: 20, y: 0, radius: 5 },
    { id: 'b', x: 60, y: 30, radius: 5 },
  ];
  const targets = placeTargets(belt, [chain])[0].targets.map(({ x, y }) => [x, y]);
  expect(targets).toEqual([
    [7.5, 0],
    [32, 9],
    [48, 21],
    [73.75, 30],
    [91.25, 30],
  ]);
});

test('direct barriers are spread evenly over the width', () => {
  const barriers = placeTargets(belt, [[], [], []]);
  expect(barriers.map(({ targets }) => targets[0].y)).toEqual([10, 30, 50]);
  expect(barriers[0].targets.map(({ x }) => x)).toEqual([10, 30, 50, 70, 90]);
});

test.for([1e-9, 1, 1e9])('any chain, at a scale of %d, gets targets that the verifier accepts', async (scale) => {
  const property = fc.property(fc.nat(), fc.nat(8), fc.integer({ min: 1, max: 30 }), (seed, sensors, radius) => {
    const scenario = generateScenario({
      seed,
      sensors,
      k: 1,
      length: 100 * scale,
      width: 40 * scale,
      radius: radius * scale,
      mobileRadius: 3 * scale,
    });
    const barriers = placeTargets(scenario, [scenario.sensors]);
    const weight = barrierWeight(buildGraph(scenario), [...scenario.sensors.keys()]);
    expect([...barrierFaults(scenario, barriers)]).toEqual([]);
    expect([barriers[0].mobileCount, countTargets(scenario, [scenario.sensors])]).toEqual([weight, weight]);
  });
  await fc.assert(property, { seed: 1 });
});

import { expect, test } from 'vitest';
import { barrierWeight, buildGraph } from './barrier-graph.ts';
import { mobilesFor } from './mobiles-for.ts';

const scenario = {
  belt: { length: 100, width: 50 },
  mobileRadius: 10,
  minEnergy: 0.2,
  allowDirect: true,
  sensors: [
    { id: 'at the threshold', x: 10, y: 0, radius: 10, energy: 0.2 },
    { id: 'too weak', x: 30, y: 0, radius: 10, energy: 0.1 },
    { id: 'unstated', x: 40, y: 40, radius: 5 },
  ],
};

test.for([
  [-5, 0],
  [0, 0],
  [0.001, 1],
  [20, 1],
  [20.001, 2],
])('a gap of %d m needs %d mobiles of radius 10', ([gap, mobiles]) => {
  expect(mobilesFor(gap, 10)).toBe(mobiles);
});

test('tangent discs touch, though rounding parts them', () => {
  expect(0.1 + 0.2 - 0.3).toBeGreaterThan(0);
  expect(mobilesFor(0.1 + 0.2 - 0.3, 0.15)).toBe(0);
});

test('sensors below minEnergy are left out of the graph', () => {
  expect([...buildGraph(scenario).x]).toEqual([10, 40]);
});

test('weights count the mobiles in each gap', () => {
  const graph = buildGraph(scenario);
  const { weight, leftWeight, rightWeight, directWeight } = graph;
  expect([leftWeight(0), leftWeight(1), weight(0, 1), rightWeight(0), rightWeight(1), directWeight]).toEqual([
    0, 2, 2, 4, 3, 5,
  ]);
  expect([barrierWeight(graph, [0, 1]), barrierWeight(graph, [1, 0]), barrierWeight(graph, [])]).toEqual([5, 8, 5]);
});

import { expect, test } from 'vitest';
import { assignMasses, attraction, attractorCount, gravitationalConstant } from './formulas.ts';

test.for([
  [0, 100],
  [1, 96.0789439],
  [25, 36.7879441],
  [250, 4.53999298e-3],
  [500, 2.06115362e-7],
])('G at iteration %i of 500 is 100 · exp(−t / 25)', ([iteration, gravity]) => {
  expect(gravitationalConstant(100, 20, iteration / 500) / gravity).toBeCloseTo(1, 8);
});

test.for([
  { fitness: [10, 20, 30], masses: [2 / 3, 1 / 3, 0] },
  { fitness: [7, 3, 3, 5], masses: [0, 0.4, 0.4, 0.2] },
  { fitness: [0, 4], masses: [1, 0] },
  { fitness: [6, 6, 6, 6], masses: [0.25, 0.25, 0.25, 0.25] },
])('mobile counts of $fitness weigh $masses', ({ fitness, masses }) => {
  const found = new Float64Array(fitness.length);
  assignMasses(Float64Array.from(fitness), found);
  expect([...found]).toEqual(masses);
});

test.for([
  [0, 50],
  [100, 40],
  [200, 30],
  [250, 26],
  [400, 11],
  [500, 1],
])('Kbest at iteration %i of 500 holds %i of 50 agents', ([iteration, count]) => {
  expect(attractorCount(50, 2, iteration / 500)).toBe(count);
});

test('Kbest is never empty', () => {
  expect(attractorCount(10, 2, 1)).toBe(1);
});

test('attraction falls with the distance, not with its square, and stays finite at none', () => {
  expect(attraction(0.5, 100, 0.2, 5, 0)).toBe(2);
  expect(attraction(0.5, 100, 0.2, 10, 0)).toBe(1);
  expect(attraction(0.5, 100, 0.2, 0, 0.25)).toBe(40);
});

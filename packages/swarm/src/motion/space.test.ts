import { expect, test } from 'vitest';
import { drawAt } from './draws.ts';
import { Space } from './space.ts';

test('equation (15) keeps a random share of the velocity, and adds the acceleration', () => {
  const space = new Space(2, 3);
  space.velocities[1].set([8, -4, 6]);
  space.accelerations[1].set([1, 2, -3]);
  space.draws.set([0.5, 0.25, 0]);
  space.applyAcceleration(1);
  expect([...space.velocities[1]]).toEqual([5, 1, -3]);
  space.applyAcceleration(1);
  expect([...space.velocities[1]]).toEqual([3.5, 2.25, -3]);
});

test('each PSO term of equation (19) adds c · rand · (best − x)', () => {
  const space = new Space(2, 3);
  space.positions[0].set([10, 50, 90]);
  space.velocities[0].set([1, 1, 1]);
  space.bestPositions[0].set([20, 50, 70]);
  space.bestPositions[1].set([0, 90, 90]);
  space.draws.set([0.5, 0.25, 0.75]);
  space.pullTowards(0, 0, 2);
  expect([...space.velocities[0]]).toEqual([11, 1, -29]);
  space.pullTowards(0, 1, 3);
  expect([...space.velocities[0]]).toEqual([-4, 31, -29]);
});

test.for([
  ['is clamped by GSA', 0, [35, 100, 0, 100, 0]],
  ['lands in the tenth next to its bound in PGSA', 0.1, [35, 97.5, 7.5, 100, 0]],
])('equation (16) adds the velocity, and a priority that strays %s', ([, band, expected]) => {
  const space = new Space(1, 5);
  space.positions[0].set([30, 90, 10, 90, 10]);
  space.velocities[0].set([5, 400, -11, 10, -10]);
  space.draws.set([0.5, 0.25, 0.75, 0.5, 0.5]);
  space.advance(0, band);
  expect([...space.positions[0]]).toEqual(expected);
});

test.for([1, 9, 15, 16, 17, 37])('distances and pulls take in all of %i dimensions, and no more', (dimensions) => {
  const space = new Space(3, dimensions);
  for (const [agent, position] of space.positions.entries()) {
    position.set(position.map((_, d) => agent * (d + 1)));
    space.setRank(agent, 2 - agent);
  }
  const length = Math.sqrt((dimensions * (dimensions + 1) * (2 * dimensions + 1)) / 6);
  space.measure(0, 2);
  expect([...space.distances[0]]).toEqual([2 * length, length, 0]);
  space.pulls.set([3, 0.5]);
  space.sumPulls(0, 2);
  expect([...space.accelerations[0]]).toEqual(Array.from({ length: dimensions }, (_, d) => 6.5 * (d + 1)));
});

test.for([0, -1, 2 ** 31 - 1])('the kernel draws stream %i as drawAt does, evenly over [0, 1)', (stream) => {
  const space = new Space(1, 10_001);
  space.draw(stream);
  expect(space.draws.every((draw, index) => draw === drawAt(stream, index))).toBe(true);
  const tenths = new Int32Array(10);
  for (const draw of space.draws) tenths[Math.floor(draw * 10)]++;
  expect(tenths.reduce((sum, count) => sum + count)).toBe(10_001);
  // 27.9 is the 99.9th percentile of chi-square with nine degrees of freedom.
  expect(tenths.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(27.9);
});

import { expect, test } from 'vitest';
import { pgsaSolver } from '../pgsa.ts';
import { drawAt } from './draws.ts';
import { GravityField } from './gravity.ts';
import { Space } from './space.ts';

/** G halves at each of three iterations, from 120. Kbest holds two agents at the first, and then one. */
const params = pgsaSolver.params!.parse({
  agents: 3,
  maxIterations: 3,
  initialGravity: 120,
  gravityDecay: 3 * Math.LN2,
});
// Every agent is given this one stream. These are its draws for the heaviest agent and the next.
const STREAM = 2 ** 30;
const [first, second] = [drawAt(STREAM, 0), drawAt(STREAM, 1)];

function accelerations(iteration, points) {
  const space = new Space(3, 2);
  for (const [agent, point] of points.entries()) space.positions[agent].set(point);
  const random = () => STREAM / 2 ** 32;
  new GravityField(space, params).accelerate(Float64Array.of(30, 10, 20), iteration, random, () => false);
  return space.accelerations.flatMap((acceleration) => [...acceleration]);
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));
/** A 3-4-5 triangle, whose corners weigh 0, 2/3 and 1/3. */
const triangle = [
  [0, 0],
  [3, 4],
  [3, 0],
];

test('at iteration 1 the two heaviest pull with G · M = 40 and 20, each along a unit vector', () => {
  expect(accelerations(1, triangle)).toEqual(
    near([24 * first + 20 * second, 32 * first, 0, -20 * second, 0, 40 * first]),
  );
});

test.for([
  [2, 20],
  [3, 10],
])('at iteration %i only the heaviest pulls, with G · M = %i', ([iteration, pull]) => {
  expect(accelerations(iteration, triangle)).toEqual(
    near([0.6 * pull * first, 0.8 * pull * first, 0, 0, 0, pull * first]),
  );
});

test('agents on one point do not move each other', () => {
  expect(accelerations(1, Array(3).fill([70, 30]))).toEqual([0, 0, 0, 0, 0, 0]);
});

import { expect, test } from 'vitest';
import { pgsaSolver } from '../pgsa.ts';
import { drawAt } from './draws.ts';
import { Swarm } from './swarm.ts';

const STREAM = 2 ** 30;
/** Every `rand` in a swarm of one dimension that is always given the same stream. */
const rand = drawAt(STREAM, 0);

/** Two agents on a line, with no gravity. Each step sets their positions, if given, and their fitness, then moves. */
function fly(memory, steps) {
  const params = pgsaSolver.params!.parse({ agents: 2, initialGravity: 0 });
  const swarm = new Swarm(1, params, { memory, mutationBand: 0 }, () => STREAM / 2 ** 32);
  for (const [step, { at, fitness }] of steps.entries()) {
    for (const agent of [0, 1]) {
      if (at) swarm.positions[agent][0] = at[agent];
      swarm.record(agent, fitness[agent]);
    }
    swarm.move(step + 1, () => false);
  }
  return swarm.positions.map(([x]) => x);
}

const memory = { c1: 0.25, c2: 0.5 };
const start = { at: [20, 60], fitness: [9, 5] };

test("an agent is drawn to the swarm's best by c2, and the best agent stays", () => {
  expect(fly(memory, [start])).toEqual([expect.closeTo(20 + 20 * rand, 9), 60]);
});

test('once it has done worse, it is also drawn back to its own best by c1, and keeps some velocity', () => {
  const velocity = 20 * rand;
  const x = 20 + velocity;
  const next = x + rand * velocity + 0.25 * rand * (20 - x) + 0.5 * rand * (60 - x);
  expect(fly(memory, [start, { fitness: [12, 5] }])).toEqual([expect.closeTo(next, 9), 60]);
});

test("the swarm's best outlives a worse position of its finder, and yields to a tie", () => {
  const level = { at: [50, 50], fitness: [9, 5] };
  expect(fly(memory, [level, { at: [50, 90], fitness: [9, 8] }])).toEqual([50, expect.closeTo(90 - 30 * rand, 9)]);
  expect(fly(memory, [level, { at: [50, 90], fitness: [9, 5] }])).toEqual([expect.closeTo(50 + 20 * rand, 9), 90]);
});

test('without the PSO terms, only gravity moves an agent', () => {
  expect(fly(null, [start, { fitness: [12, 5] }])).toEqual([20, 60]);
});

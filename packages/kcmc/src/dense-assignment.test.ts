import { createRandom, generateScenario, type Mobile, placeTargets } from '@cordon/core';
import { test } from 'vitest';
import { type AllowedMove, randomCase } from './fixtures/cases.ts';
import { expectBest } from './fixtures/expect-best.ts';

/** The Hungarian method on a full matrix with no more rows than columns. Returns each column's row, or -1. */
function hungarian(costs: Float64Array[], columns: number): Int32Array {
  const rowPotential = new Float64Array(costs.length);
  const columnPotential = new Float64Array(columns + 1);
  const rowOf = new Int32Array(columns + 1).fill(-1);
  const before = new Int32Array(columns);
  for (let root = 0; root < costs.length; root++) {
    const slack = new Float64Array(columns).fill(Infinity);
    const isReached = new Uint8Array(columns + 1);
    let column = columns;
    for (rowOf[column] = root; rowOf[column] !== -1;) {
      const row = rowOf[column];
      isReached[column] = 1;
      let next = -1;
      for (let other = 0; other < columns; other++) {
        if (isReached[other]) continue;
        const reduced = costs[row][other] - rowPotential[row] - columnPotential[other];
        if (reduced < slack[other]) {
          slack[other] = reduced;
          before[other] = column;
        }
        if (next === -1 || slack[other] < slack[next]) next = other;
      }
      const shift = slack[next];
      for (let other = 0; other <= columns; other++) {
        if (isReached[other]) {
          rowPotential[rowOf[other]] += shift;
          columnPotential[other] -= shift;
        } else slack[other] -= shift;
      }
      column = next;
    }
    for (; column !== columns; column = before[column]) rowOf[column] = rowOf[before[column]];
  }
  return rowOf;
}

/** A forbidden pair costs more than all allowed ones together, so as few as can be are used. */
function solveDense(moves: AllowedMove[]): AllowedMove[] {
  const size = (side: 'target' | 'mobile') => moves.reduce((most, move) => Math.max(most, move[side] + 1), 0);
  const [row, column] = (['target', 'mobile'] as const).toSorted((a, b) => size(a) - size(b));
  const columns = size(column);
  const forbidden = 2 * size(row) * moves.reduce((most, { metres }) => Math.max(most, metres), 0) || 1;
  const costs = Array.from({ length: size(row) }, () => new Float64Array(columns).fill(forbidden));
  for (const move of moves) costs[move[row]][move[column]] = move.metres;
  const rowOf = hungarian(costs, columns);
  return moves.filter((move) => rowOf[move[column]] === move[row]);
}

test('both objectives equal a dense assignment on random cases', () => {
  for (let seed = 0; seed < 150; seed++) expectBest(randomCase(seed, 150), solveDense, `seed ${seed}`);
});

// Three winding barriers of about 130 targets each.
const scenario = generateScenario({ sensors: 30, length: 2400, width: 300, radius: 10, k: 3 });
const sensors = scenario.sensors.toSorted((a, b) => a.x - b.x);
const barriers = placeTargets(
  scenario,
  [0, 1, 2].map((chain) => sensors.filter((_, index) => index % 3 === chain)),
);
const targetCount = barriers.reduce((sum, { targets }) => sum + targets.length, 0);

const random = createRandom(1);
const anywhere = () => ({ x: 2400 * random(), y: 300 * random() });
const depots = [anywhere(), anywhere(), anywhere()];

test.each<[string, number, (index: number) => Omit<Mobile, 'id'>]>([
  ['that is ample', 2, anywhere],
  ['that just suffices', 1, anywhere],
  ['far too small', 0.2, anywhere],
  ['at three depots', 1.1, (index) => depots[index % 3]],
  ['too small, at three depots', 0.6, (index) => depots[index % 3]],
  ['at three depots, with mixed ranges', 1.1, (index) => ({ ...depots[index % 3], maxTravel: 900 * random() })],
  ['parked in a yard', 1.1, () => ({ x: 900 + 30 * random(), y: -200 + 30 * random() })],
  ['along one edge', 1.1, () => ({ x: 2400 * random(), y: 0 })],
  ['in one half of the belt', 1.1, () => ({ x: 1200 * random(), y: 300 * random() })],
  ['with mixed ranges', 1.3, () => ({ ...anywhere(), maxTravel: 120 * random() })],
  ['with one mobile far astray', 1.2, (index) => (index === 0 ? { x: 1e9, y: -1e9 } : anywhere())],
])('both objectives equal a dense assignment for a fleet %s', (label, share, place) => {
  const mobiles = Array.from({ length: Math.round(share * targetCount) }, (_, at) => ({ id: `m${at}`, ...place(at) }));
  expectBest({ barriers, mobiles }, solveDense, label);
});

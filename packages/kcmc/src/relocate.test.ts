import { expect, test } from 'vitest';
import { barrierOf, randomCase } from './fixtures/cases.ts';
import { countFillable, relocate } from './index.ts';

test('max accepts a greater total for a shorter longest move', () => {
  const barriers = [barrierOf([{ x: 0, y: 0 }]), barrierOf([{ x: 4, y: 3 }])];
  const mobiles = [
    { id: 'a', x: 0, y: 0 },
    { id: 'b', x: -4, y: 3 },
  ];
  expect(relocate(barriers, mobiles, 'total')).toMatchObject({ totalDistance: 8, maxDistance: 8 });
  expect(relocate(barriers, mobiles, 'max')).toEqual({
    objective: 'max',
    totalDistance: 10,
    maxDistance: 5,
    unfilled: 0,
    moves: [
      { mobile: 'b', barrier: 0, target: 0, distance: 5 },
      { mobile: 'a', barrier: 1, target: 0, distance: 5 },
    ],
  });
});

test('a mobile may go exactly as far as its maxTravel', () => {
  const barriers = [barrierOf([{ x: 3, y: 4 }])];
  expect(countFillable(barriers, [{ id: 'a', x: 0, y: 0, maxTravel: 5 }])).toBe(1);
  expect(countFillable(barriers, [{ id: 'a', x: 0, y: 0, maxTravel: 5 - 1e-12 }])).toBe(0);
});

test.each(['total', 'max'] as const)('%s breaks ties the same way every time', (objective) => {
  for (let seed = 0; seed < 50; seed++) {
    const { barriers, mobiles } = randomCase(seed, 60);
    expect(relocate(barriers, mobiles, objective)).toEqual(relocate(barriers, mobiles, objective));
  }
});

/** Each mobile but the first stands a metre from one target, and must leave it to fill the next. */
function chain(length: number) {
  const barriers = [barrierOf(Array.from({ length }, (_, index) => ({ x: 10 * index, y: 0 })))];
  const mobiles = Array.from({ length }, (_, index) => ({
    id: `m${index}`,
    x: 10 * index - 9,
    y: 0,
    maxTravel: 9,
  }));
  return { barriers, mobiles };
}

test.each(['total', 'max'] as const)('%s shifts a whole chain to fill one more target', (objective) => {
  const { barriers, mobiles } = chain(2000);
  expect(relocate(barriers, mobiles, objective)).toMatchObject({ unfilled: 0, totalDistance: 9 * 2000 });
});

test('a chain may be longer than the call stack is deep', () => {
  const { barriers, mobiles } = chain(100_000);
  expect(countFillable(barriers, mobiles)).toBe(100_000);
});

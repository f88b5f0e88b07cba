import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { spread } from './spread.ts';

test('only the labels that collide are moved, and equally', () => {
  expect(spread([100, 52, 50], 10)).toEqual([100, 56, 46]);
});

test('labels end up apart and in their order', async () => {
  const property = fc.property(fc.array(fc.integer({ min: 0, max: 100 })), (positions) => {
    const moved = spread(positions, 10);
    const order = [...positions.keys()].sort((a, b) => positions[a] - positions[b]);
    return order.slice(1).every((index, rank) => moved[index] - moved[order[rank]] > 10 - 1e-9);
  });
  await fc.assert(property, { seed: 1 });
});

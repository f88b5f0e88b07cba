import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PrioritySorter } from './priority-sorter.ts';

const priority = fc.oneof(
  fc.constantFrom(0, 100),
  fc.integer({ min: 0, max: 100 }),
  fc.double({ min: 0, max: 100, noNaN: true }),
);

test('it agrees with a stable sort, also when used again', async () => {
  const sorter = new PrioritySorter(40);
  const property = fc.property(fc.array(priority, { minLength: 40, maxLength: 40 }), priority, (priorities, lowest) => {
    const expected = [...priorities.keys()]
      .filter((node) => priorities[node] >= lowest)
      .sort((a, b) => priorities[b] - priorities[a]);
    expect([...sorter.sort(Float64Array.from(priorities), lowest).subarray(0, expected.length)]).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

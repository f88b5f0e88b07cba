import { expect, test } from 'vitest';
import { LAUNCHER, run } from './newcomer.ts';
import { fieldCases, instances, REFERENCE_DATA } from './reference-data.ts';

const cordon = async (...args) => JSON.parse(await run(REFERENCE_DATA, 'node', LAUNCHER, ...args, '--json'));

test('every case is found', () => {
  expect([instances.length, fieldCases.length]).toEqual([24, 4]);
});

test.for(instances)('$file has the optimum $optimum', async ({ file, optimum }) => {
  expect(await cordon('solve', file)).toMatchObject({ status: 'optimal', mobileCount: optimum, lowerBound: optimum });
});

test.for(fieldCases)('$file costs $costCurve', async ({ file, flags, usableSensors, costCurve }) => {
  for (const [index, mobileCount] of costCurve.entries()) {
    expect(await cordon('solve', file, ...flags, '--k', `${index + 1}`)).toMatchObject({ usableSensors, mobileCount });
  }
  expect(await cordon('assess', file, ...flags, '--k', '1', '--up-to', `${costCurve.length}`)).toMatchObject({
    costCurve,
  });
});

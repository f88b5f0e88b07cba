import path from 'node:path';
import { expect, test } from 'vitest';
import * as cordon from './index.ts';

const fence = await cordon.readScenario(path.join(import.meta.dirname, '../../../examples/scenarios/north-fence.json'));

test('the exports are these and no others, since each is a promise', () => {
  expect(Object.keys(cordon).sort().join(' ')).toBe(
    'InputError SolverError assess checkConformance compare defineSolver formatComparison generateScenario parseScenario readScenario solve verify z',
  );
});

test('a scenario is read, solved and verified', async () => {
  const result = await cordon.solve(fence);
  expect(result.status).toBe('optimal');
  expect(cordon.verify(fence, result)).toEqual({ valid: true, faults: [] });
  expect(cordon.verify({ ...fence, k: fence.k + 1 }, result).valid).toBe(false);
});

test("a solver of one's own is verified like any other", async () => {
  const solver = cordon.defineSolver({
    id: 'one-sensor',
    version: '1.0.0',
    description: 'Uses one sensor in every barrier.',
    params: cordon.z.object({ sensor: cordon.z.int().default(0) }),
    solve: ({ k, params }) => ({ barriers: Array.from({ length: k }, () => [params.sensor]) }),
  });
  expect((await cordon.solve({ ...fence, k: 1 }, { solver })).status).toBe('feasible');
  await expect(cordon.solve(fence, { solver })).rejects.toThrow(cordon.SolverError);
});

test('bad input is an InputError', async () => {
  await expect(cordon.solve({ ...fence, k: 0 })).rejects.toThrow(cordon.InputError);
  await expect(cordon.readScenario('absent.csv')).rejects.toThrow(cordon.InputError);
});

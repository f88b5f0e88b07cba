import { deriveSeed, generateScenario } from '@cordon/core';
import { expect, test } from 'vitest';
import { compareSolvers } from './compare-solvers.ts';

const scenarios = [1, 2].map((seed) =>
  generateScenario({ seed, sensors: 30, length: 200, width: 60, radius: 8, k: 2 }),
);
const brief = (decoder) => ({ solver: 'pgsa', params: { decoder, maxEvaluations: 300 } });

test('the number of threads changes neither the runs nor their order', async () => {
  const runsWith = async (jobs) => {
    const { runs } = await compareSolvers({
      scenarios,
      solvers: [brief('guided'), brief('paper'), 'exact'],
      repeats: 3,
      seed: 9,
      jobs,
    });
    return runs.map(({ solveMs: _time, trace, ...run }) => ({ ...run, bests: trace.map(({ best }) => best) }));
  };
  const alone = await runsWith(1);
  expect(await runsWith(3)).toEqual(alone);
  expect(alone).toHaveLength(18);
  expect(alone.every(({ outcome, seed, repeat }) => outcome === 'solved' && seed === deriveSeed(9, repeat))).toBe(true);
});

test('a setting listed twice is refused, even when spelt differently', async () => {
  await expect(
    compareSolvers({ scenarios, solvers: ['pgsa', { solver: 'pgsa', params: { agents: 50 } }] }),
  ).rejects.toThrow('listed twice');
});

import { expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsOf } from '../fixtures/runs.ts';

test('a row has the figures of its solved runs, and counts the rest', () => {
  const effort = { evaluations: 400, iterations: 40, bestIteration: 7 };
  const { rows, notes } = compareRuns([
    ...runsOf('a', [10, 11, 15], effort),
    ...runsOf('a', ['failed'], { reason: 'It ran out of memory.', seed: 3 }),
    ...runsOf('a', ['cancelled'], { seed: 4 }),
  ]);
  expect(rows).toHaveLength(1);
  expect(rows[0]).toMatchObject({ runs: 5, solved: 3, failed: 1, cancelled: 1, optimal: 1, optimalRate: 0.25 });
  expect(rows[0]).toMatchObject({
    best: 10,
    worst: 15,
    mean: 12,
    median: 11,
    meanExcess: 2,
    meanGap: 0.2,
    meanSolveMs: 5,
  });
  expect(rows[0]).toMatchObject({
    meanEvaluations: 400,
    meanIterations: 40,
    meanBestIteration: 7,
    reasons: ['It ran out of memory.'],
  });

  expect(notes).toContain('a failed 1 of 5 runs: It ran out of memory.');
  expect(notes).toContain('Cancelled runs are counted, but are in no figure, rank or test: a.');
});

test('a declined scenario keeps its row', () => {
  const { rows } = compareRuns([...runsOf('a', ['declined'], { reason: 'Too large.' }), ...runsOf('b', [12])]);
  expect(rows[0]).toMatchObject({ declined: 1, mean: null, rank: 2, optimalRate: 0, scenario: { optimum: 10 } });
});

test('an optimum of 0 gives an excess, and no part of a mean gap, whether reached or missed', () => {
  const covered = { lowerBound: 0, scenario: { id: 'covered' } };
  const { rows, solvers } = compareRuns([
    ...runsOf('a', [0, 0], covered),
    ...runsOf('b', [0, 3], covered),
    ...runsOf('a', [11]),
    ...runsOf('b', [11]),
  ]);
  expect(rows.slice(0, 2)).toMatchObject([
    { meanGap: 0, meanExcess: 0 },
    { meanGap: null, meanExcess: 1.5 },
  ]);
  expect(solvers.map(({ meanGap }) => meanGap)).toEqual([0.1, 0.1]);
});

test("each scenario weighs the same in a solver's means", () => {
  const { solvers } = compareRuns([
    ...runsOf('a', [10, 10, 10]),
    ...runsOf('a', [12], { scenario: { id: 'gate' }, solveMs: 15 }),
  ]);
  expect(solvers[0]).toMatchObject({ meanGap: 0.1, meanSolveMs: 10 });
});

test('self-reported times and repeated seeds are pointed out', () => {
  const { rows, notes } = compareRuns([
    ...runsOf('a', [10, 11], { selfReported: true, seed: 0 }),
    ...runsOf('b', [10, 10], { seed: 0 }),
  ]);
  expect(rows.map(({ selfReported }) => selfReported)).toEqual([2, 0]);
  expect(notes).toEqual([
    expect.stringMatching(/self-reported.*: a\.$/),
    expect.stringMatching(/repeat a seed.*: b\.$/),
  ]);
});

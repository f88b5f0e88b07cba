import { describe, expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsAcross, runsOf } from '../fixtures/runs.ts';
import { groupBy } from '../grouping/group-by.ts';
import { MOST_POINTS } from './steps.ts';

/** A run of 100 iterations that takes a millisecond over each. */
function searchRun(...steps) {
  const trace = steps.map(([iteration, best]) => ({ evaluations: null, iteration, ms: iteration, best }));
  return runsOf('a', [steps.at(-1)[1]], { trace, iterations: 100, solveMs: 100 })[0];
}

const band = ({ convergence }, along) =>
  convergence.filter(({ axis }) => axis === along).map((at) => [at.x, at.lowerQuartile, at.median, at.upperQuartile]);

describe('convergence', () => {
  test('follows the quartiles of the best so far, to the end of the runs', () => {
    const comparison = compareRuns([searchRun([0, 20], [5, 10]), searchRun([0, 30], [9, 12]), searchRun([2, 16])]);
    expect(band(comparison, 'iteration')).toEqual([
      [0, 25, 30, null],
      [2, 18, 20, 25],
      [5, 13, 16, 23],
      [9, 11, 12, 14],
      [100, 11, 12, 14],
    ]);
    expect(band(comparison, 'evaluations')).toEqual([]);
  });

  test('is one point for a solver that reports nothing', () => {
    expect(band(compareRuns(runsOf('exact', [10])), 'ms')).toEqual([[5, 10, 10, 10]]);
  });

  test('believes neither a failed run nor a report better than the verified plan', () => {
    const boast = { trace: [{ evaluations: 1, iteration: 1, ms: 1, best: 10 }] };
    const comparison = compareRuns(runsOf('a', [14, 14, 'failed'], boast));
    expect(band(comparison, 'ms')).toEqual([[5, 14, 14, null]]);
    expect(comparison.timeToTarget).toEqual([]);
  });
});

test('time to target counts a run when it first gets there, and keeps the others in the whole', () => {
  const runs = [
    searchRun([3, 11], [8, 10]),
    searchRun([6, 11]),
    searchRun([1, 12]),
    ...runsOf('a', ['failed', 'cancelled']),
  ];
  expect(compareRuns(runs).timeToTarget.map(({ targetGap, ms, share }) => [targetGap, ms, share])).toEqual([
    [0, 8, 0.25],
    [0.05, 8, 0.25],
    [0.1, 3, 0.25],
    [0.1, 6, 0.5],
  ]);
});

describe('the performance profile', () => {
  const steps = (runs, of) =>
    compareRuns(runs).profile.flatMap(({ metric, solver, ratio, share }) =>
      metric === of ? [[solver, ratio, share]] : [],
    );

  test('never reaches a failure, nor a miss of a best of 0', () => {
    expect(steps(runsAcross({ a: [10, 20, 0, 10], b: [15, 10, 1, 'failed'] }), 'mobiles')).toEqual([
      ['a', 1, 0.75],
      ['a', 2, 1],
      ['b', 1, 0.25],
      ['b', 1.5, 0.5],
    ]);
  });

  test('of time gives nothing for being quick and wrong', () => {
    const runs = [...runsOf('a', [10]), ...runsOf('b', [10], { solveMs: 20 }), ...runsOf('c', [11], { solveMs: 1 })];
    expect(steps(runs, 'time')).toEqual([
      ['a', 1, 1],
      ['b', 4, 1],
    ]);
  });
});

test('growth varies one of n and k and holds the other', () => {
  const sized = (id, sensorCount, k, ending) => runsOf('a', [ending], { scenario: { id, sensorCount, k } });
  const runs = [sized('p', 80, 2, 11), sized('q', 60, 2, 12), sized('r', 60, 2, 14), sized('s', 80, 3, 'declined')];
  expect(compareRuns(runs.flat()).growth).toMatchObject([
    { axis: 'sensorCount', fixed: 2, x: 60, scenarios: 2, mean: 13, optimum: 10 },
    { axis: 'sensorCount', fixed: 2, x: 80, scenarios: 1, mean: 11 },
    { axis: 'k', fixed: 80, x: 2, mean: 11, unsolved: 0 },
    { axis: 'k', fixed: 80, x: 3, mean: null, unsolved: 1 },
  ]);
});

test('curves of many runs have few points, and end where the runs do', () => {
  const runs = Array.from({ length: 3000 }, (_, index) =>
    searchRun([0, 9000], [(index + 1) / 100, 5000 - index], [50 + index / 100, 10]),
  );
  const { convergence, timeToTarget } = compareRuns(runs);
  const curves = [
    ...groupBy(convergence, ({ axis }) => axis).values(),
    ...groupBy(timeToTarget, ({ targetGap }) => targetGap).values(),
  ];
  expect(curves.map(({ length }) => length > 5 && length <= MOST_POINTS)).toEqual([true, true, true, true, true]);
  expect(convergence.at(-1)).toMatchObject({ x: 100, median: 10, upperQuartile: 10 });
  expect(timeToTarget.at(-1)).toMatchObject({ ms: 50 + 29.99, share: 1 });
});

import { describe, expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsAcross, runsOf, times } from '../fixtures/runs.ts';
import scipy from '../fixtures/scipy-values.json' with { type: 'json' };
import { chiSquareTail } from './distributions.ts';
import { criticalDifference } from './friedman.ts';
import { holm } from './holm.ts';

/** By ratio, since a p of 1e-19 is close to any other small one. */
function expectSame(actual, expected, digits = 9) {
  expect(actual / expected).toBeCloseTo(1, digits);
}

describe('agrees with SciPy', () => {
  test.each(scipy.mannWhitney)('Mann-Whitney: $name', ({ first, second, statistic, p, a12, exact }) => {
    const [result] = compareRuns([...runsOf('a', first), ...runsOf('b', second)]).scenarioTests;
    expect(result).toMatchObject({ statistic, exact, a12: expect.closeTo(a12, 12) });
    expectSame(result.p, p);
  });

  test.each(scipy.wilcoxon)('Wilcoxon: $name', ({ differences, statistic, p, exact }) => {
    const runs = runsAcross({ a: differences.map((by) => 400 + 4 * by), b: times(differences.length, 400) });
    const [result] = compareRuns(runs).overallTests;
    expect(result).toMatchObject({ statistic, exact });
    expectSame(result.p, p);
  });

  test.each(scipy.friedman)('Friedman: $name', ({ blocks, statistic, p, meanRanks }) => {
    const columns = meanRanks.map((_, solver) => [`solver-${solver}`, blocks.map((block) => block[solver])]);
    const { friedman, solvers } = compareRuns(runsAcross(Object.fromEntries(columns)));
    expectSame(friedman.statistic, statistic);
    expectSame(friedman.p, p);
    expect(solvers.map(({ meanRank }) => meanRank)).toEqual(meanRanks.map((rank) => expect.closeTo(rank, 12)));
  });

  test.each(scipy.nemenyi)('Nemenyi for $solvers solvers', ({ solvers, scenarios, difference }) => {
    expectSame(criticalDifference(solvers, scenarios, 0.05), difference, 7);
  });

  test.each(scipy.chiSquare)('chi-square of $statistic on $freedom degrees', ({ statistic, freedom, p }) => {
    expectSame(chiSquareTail(statistic, freedom), p);
  });

  test.each(scipy.summaries)('mean, deviation and quartiles %#', ({ values, figures }) => {
    const [row] = compareRuns(runsOf('a', values)).rows;
    for (const [name, value] of Object.entries(figures)) expect(row[name]).toBeCloseTo(value, 12);
  });
});

test('where everything ties and SciPy has no answer, p is 1', () => {
  const { overallTests, friedman } = compareRuns(runsAcross({ a: times(60, 10), b: times(60, 10), c: times(60, 10) }));
  expect(overallTests.map(({ p }) => p)).toEqual([1, 1, 1]);
  expect(friedman).toMatchObject({ statistic: 0, p: 1, finding: 'inconclusive' });
});

describe('Holm', () => {
  test('multiplies by 4, 3, 2, 1 from the least p up, and never steps back', () => {
    expect(holm([0.04, 0.01, 0.03, 0.005], 4)).toEqual([0.06, 0.03, 0.06, 0.02].map((p) => expect.closeTo(p, 12)));
  });

  test('stops at 1, and pays for the pairs that were not tested', () => {
    expect(holm([0.01, 0.5], 10)).toEqual([0.1, 1]);
  });
});

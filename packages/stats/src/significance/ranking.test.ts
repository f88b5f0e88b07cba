import { describe, expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsAcross, runsOf, times } from '../fixtures/runs.ts';

describe('runs without a plan', () => {
  test('a failure loses to any plan, however good the other runs were', () => {
    const { rows, scenarioTests } = compareRuns([...runsOf('a', [10, 'failed']), ...runsOf('b', [90, 90])]);
    expect(rows.map(({ rank }) => rank)).toEqual([2, 1]);
    expect(scenarioTests[0].a12).toBe(0.5);
  });

  test('a declined scenario is the heaviest loss across scenarios', () => {
    const [result] = compareRuns(runsAcross({ a: [10, 10, 'declined'], b: [500, 900, 11] })).overallTests;
    expect(result).toMatchObject({ wins: 2, losses: 1, statistic: 3 });
  });

  test('a cancelled run is no evidence', () => {
    const { rows, scenarioTests } = compareRuns([
      ...runsOf('a', [10, 'cancelled']),
      ...runsOf('b', [11, 11]),
      ...runsOf('c', ['cancelled']),
    ]);
    expect(rows.map(({ rank }) => rank)).toEqual([1, 2, null]);
    expect(scenarioTests).toMatchObject([{ firstRuns: 1, secondRuns: 2, a12: 1 }]);
  });

  test('infeasible scenarios, and those that a solver did not run, are shown but not ranked', () => {
    const comparison = compareRuns(runsAcross({ a: [10, 10, 'infeasible', 99], b: [11, 11, 'infeasible'] }));
    expect(comparison.rows).toHaveLength(7);
    expect(comparison.friedman.scenarios).toBe(2);
    expect(comparison.solvers.map(({ meanRank }) => meanRank)).toEqual([1, 2]);
    expect(comparison.notes).toEqual([
      'Infeasible, and so in no rank or test: belt-2.',
      'Not run by every solver, and so left out of the mean ranks: belt-3.',
    ]);
  });
});

test('equal differences of means tie, although they round differently as decimals', () => {
  const gate = { scenario: { id: 'gate' } };
  const [result] = compareRuns([
    ...runsOf('a', [10, 10, 11]),
    ...runsOf('b', [10, 10, 10]),
    ...runsOf('a', [1000, 1000, 1000], gate),
    ...runsOf('b', [1000, 1000, 1001], gate),
  ]).overallTests;
  expect(result.statistic).toBe(1.5);
});

describe('too few samples', () => {
  const onScenario = (count, solvers) =>
    compareRuns(solvers.flatMap((solver, index) => runsOf(solver, times(count, 10 + index))));
  const across = (count, solvers) =>
    compareRuns(runsAcross(Object.fromEntries(solvers.map((solver, index) => [solver, times(count, 10 + index)]))));

  test.each([
    [['a', 'b'], 4, 6],
    [['a', 'b', 'c'], 5, 7],
    [['a', 'b', 'c', 'd', 'e'], 6, 9],
  ])('solvers %j need %i runs, or %i scenarios', (solvers, runs, scenarios) => {
    expect(onScenario(runs - 1, solvers).scenarioTests[0]).toMatchObject({ finding: 'insufficient', better: null });
    expect(onScenario(runs, solvers).scenarioTests[0]).toMatchObject({ finding: 'significant', better: 'a' });
    expect(across(scenarios - 1, solvers).overallTests[0].finding).toBe('insufficient');
    expect(across(scenarios, solvers).overallTests[0].finding).toBe('significant');
  });

  test("Friedman's approximation is not believed where no exact count could agree", () => {
    const { friedman } = across(4, ['a', 'b']);
    expect(friedman.p).toBeLessThan(0.05);
    expect(friedman.finding).toBe('insufficient');
  });
});

describe('cliques', () => {
  test('are the longest stretches within the critical difference', () => {
    const { friedman, cliques } = compareRuns(
      runsAcross({ d: times(5, 13), b: times(5, 11), a: times(5, 10), c: times(5, 12) }),
    );
    expect(friedman.criticalDifference).toBeCloseTo(2.098, 3);
    expect(cliques).toEqual([
      { solvers: ['a', 'b', 'c'], fromRank: 1, toRank: 3 },
      { solvers: ['b', 'c', 'd'], fromRank: 2, toRank: 4 },
    ]);
  });

  test('join everyone when Friedman finds nothing, and no one when all are far apart', () => {
    expect(compareRuns(runsAcross({ a: times(5, 10), b: times(5, 11) })).cliques).toMatchObject([
      { solvers: ['a', 'b'] },
    ]);
    expect(compareRuns(runsAcross({ a: times(9, 10), b: times(9, 11) })).cliques).toEqual([]);
  });
});

test('in a sweep of many settings only the leader is tested, but the correction is for every pair', () => {
  const runs = Array.from({ length: 100 }, (_, agents) =>
    runsOf('pgsa', times(20, agents === 40 ? 10 : 11), { solver: { params: { agents } } }),
  );
  const { scenarioTests, winner } = compareRuns(runs.flat());
  expect(scenarioTests).toHaveLength(99);
  expect(scenarioTests[0].adjustedP / scenarioTests[0].p).toBeCloseTo(4950);
  expect(winner).toBe('pgsa (agents=40)');
});

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from './fixtures/runs.ts';
import { compareRuns, COMPARISON_FORMATS, formatComparison } from './index.ts';

const SETTINGS = { seed: 1, numRuns: 100 };

const plans = fc.integer({ min: 0, max: 4 });
const endings = fc.oneof({ weight: 4, arbitrary: plans }, fc.constantFrom('failed', 'declined', 'cancelled'));

function anyRuns(ending) {
  const run = fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.constantFrom('p', 'q', 'r'), ending, fc.nat(2));
  return fc.array(
    run.map(([solver, id, end, solveMs]) => runsOf(solver, [end], { scenario: { id }, lowerBound: 0, solveMs })[0]),
    { maxLength: 40, size: 'max' },
  );
}

test('any runs give plain JSON that accounts for each of them, and prints in every format', async () => {
  await fc.assert(
    fc.property(anyRuns(fc.oneof(endings, fc.constant('infeasible'))), (runs) => {
      const comparison = compareRuns(runs);
      expect(JSON.parse(formatComparison(comparison, 'json'))).toEqual(comparison);
      const counted = comparison.rows.map(
        (row) => row.solved + row.failed + row.declined + row.infeasible + row.cancelled,
      );
      expect(counted.reduce((total, count) => total + count, 0)).toBe(runs.length);
      for (const format of COMPARISON_FORMATS) {
        expect(formatComparison(comparison, format)).not.toMatch(/NaN|Infinity|undefined/);
      }
    }),
    SETTINGS,
  );
});

test('failing a run never helps a solver', async () => {
  const merits = ({ solvers, scenarioTests, overallTests }) => [
    -solvers[0].meanRank,
    solvers[0].optimalRate,
    ...scenarioTests.filter(({ first }) => first === solvers[0].label).map(({ a12 }) => a12),
    ...overallTests.filter(({ first }) => first === solvers[0].label).map(({ wins, losses }) => wins - losses),
  ];
  await fc.assert(
    fc.property(anyRuns(endings), (runs) => {
      fc.pre(runs[0]?.outcome === 'solved');
      const before = merits(compareRuns(runs));
      const after = merits(compareRuns(runs.with(0, { ...runs[0], outcome: 'failed', mobileCount: null })));
      for (const [index, merit] of after.entries()) expect(merit).toBeLessThanOrEqual(before[index]);
    }),
    SETTINGS,
  );
});

test('the order of the runs changes no rank, no p and no winner', async () => {
  const findings = ({ winner, solvers, scenarioTests, overallTests }) => ({
    winner,
    ranks: Object.fromEntries(solvers.map(({ label, meanRank }) => [label, meanRank])),
    p: [...scenarioTests, ...overallTests]
      .map(({ adjustedP }) => Number(adjustedP.toFixed(12)))
      .sort((first, second) => first - second),
  });
  await fc.assert(
    fc.property(anyRuns(endings), (runs) => {
      expect(findings(compareRuns(runs.toReversed()))).toEqual(findings(compareRuns(runs)));
    }),
    SETTINGS,
  );
});

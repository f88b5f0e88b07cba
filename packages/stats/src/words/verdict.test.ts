import { expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsAcross, runsOf, times } from '../fixtures/runs.ts';

const gate = { scenario: { id: 'gate' } };

test.each([
  [
    'a won on Fence, significantly ahead of b (Mann-Whitney, p = 0.008).',
    [...runsOf('b', times(5, 12)), ...runsOf('a', times(5, 10))],
  ],
  [
    'a won across 8 scenarios, significantly ahead of b and c (Holm-corrected Wilcoxon, weakest p = 0.023).',
    runsAcross({ a: times(8, 10), b: times(8, 11), c: times(8, 'failed') }),
  ],
])('names a winner: %s', (verdict, runs) => {
  expect(compareRuns(runs)).toMatchObject({ verdict, winner: 'a' });
});

test.each([
  ['There are no finished runs to compare.', []],
  ['No solver won: every scenario is infeasible.', runsAcross({ a: ['infeasible'], b: ['infeasible'] })],
  ['No solver won: no run gave a plan.', runsAcross({ a: ['failed'], b: ['cancelled'] })],
  [
    'No scenario was run by every solver, so they cannot be ranked.',
    [...runsOf('a', [10]), ...runsOf('b', [10], gate)],
  ],
  ['a had no rival; it reached the optimum in 1 of 2 runs.', runsOf('a', [10, 11])],
  ['No solver won: a and b ranked level across 2 scenarios.', runsAcross({ a: [10, 11], b: [11, 10] })],
  [
    'a ranked first on Fence, but there are too few runs to be sure of the lead over b.',
    [...runsOf('a', [10]), ...runsOf('b', [99])],
  ],
  [
    'a ranked first across 8 scenarios, significantly ahead of c, but the lead over b could be chance.',
    runsAcross({ a: times(8, 10), b: [11, ...times(7, 10)], c: times(8, 20) }),
  ],
  [
    'a and b shared first place across 8 scenarios, significantly ahead of c.',
    runsAcross({ a: times(8, 10), b: times(8, 10), c: times(8, 20) }),
  ],
  [
    'a ranked first across 2 scenarios, but there are too few scenarios to be sure of the lead over b; taken one by one, it won 1 scenario significantly.',
    [
      ...runsOf('a', times(9, 10)),
      ...runsOf('b', times(9, 11)),
      ...runsOf('a', [10], gate),
      ...runsOf('b', [11], gate),
    ],
  ],
  [
    'b ranked first on Fence, but a did better head to head.',
    [...runsOf('a', [...times(19, 10), 'failed']), ...runsOf('b', times(20, 12))],
  ],
])('names no winner: %s', (verdict, runs) => {
  expect(compareRuns(runs)).toMatchObject({ verdict, winner: null });
});

import { describe, expect, test } from 'vitest';
import { compareRuns } from '../compare-runs.ts';
import { runsOf } from '../fixtures/runs.ts';

const solverLabels = (...settings) =>
  compareRuns(settings.flatMap((solver) => runsOf('pgsa', [10], { solver }))).solvers.map(({ label }) => label);
const scenarioLabels = (...scenarios) =>
  compareRuns(
    scenarios.flatMap((scenario, index) =>
      runsOf('a', [10], { scenario: { id: `s${index}`, name: 'Fence', ...scenario } }),
    ),
  ).scenarios.map(({ label }) => label);

describe('settings', () => {
  test('are one whatever the order of keys, at any depth', () => {
    const params = [
      { agents: 30, weights: { a: 1, b: 2 } },
      { weights: { b: 2, a: 1 }, agents: 30 },
    ];
    expect(solverLabels({ params: params[0] }, { params: params[1] })).toEqual(['pgsa']);
  });

  test('are labelled by what differs, and by nothing else', () => {
    expect(
      solverLabels(
        { params: { agents: 30, decoder: 'paper' } },
        { params: { agents: 30, decoder: 'guided' } },
        { id: 'gsa' },
      ),
    ).toEqual(['pgsa (decoder=paper)', 'pgsa (decoder=guided)', 'gsa']);
    expect(solverLabels({}, { version: '2.0.0', params: { agents: 5 } })).toEqual([
      'pgsa@1.0.0',
      'pgsa@2.0.0 (agents=5)',
    ]);
  });

  test("name a parameter that tells another solver's settings apart", () => {
    const gsa = { id: 'gsa', params: { agents: 30, decoder: 'paper' } };
    expect(solverLabels({ params: { decoder: 'paper' } }, { params: { decoder: 'guided' } }, gsa).at(-1)).toBe(
      'gsa (decoder=paper)',
    );
  });

  test('that differ only in the type of a value stay apart', () => {
    expect(solverLabels({ params: { x: true } }, { params: { x: 'true' } })).toEqual([
      'pgsa (x=true)',
      'pgsa (x="true")',
    ]);
  });

  test("stay apart when one is named like another's label", () => {
    expect(solverLabels({ params: { x: 1 } }, { params: { x: 2 } }, { id: 'pgsa (x=1)' })).toEqual([
      'pgsa (x=1)',
      'pgsa (x=2)',
      'pgsa (x=1) #2',
    ]);
  });
});

describe('scenarios of one name', () => {
  test('are told apart by version and size', () => {
    expect(scenarioLabels({ version: 1 }, { version: 2, k: 3 }, { name: 'Gate' })).toEqual([
      'Fence (v1, k=2)',
      'Fence (v2, k=3)',
      'Gate',
    ]);
  });

  test('are told apart by id when nothing else differs', () => {
    expect(scenarioLabels({ id: 'old/fence.json' }, { id: 'new/fence.json' })).toEqual([
      'Fence (old/fence.json)',
      'Fence (new/fence.json)',
    ]);
    expect(scenarioLabels({ id: `${'0'.repeat(30)}abcd1234` }, { id: `${'0'.repeat(30)}abcd5678` })).toEqual([
      'Fence (…abcd1234)',
      'Fence (…abcd5678)',
    ]);
  });
});

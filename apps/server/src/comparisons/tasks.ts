import { compareRuns, type Comparison, type ComparisonFormat, formatComparison, type RunRecord } from '@cordon/stats';

/** The runs come as JSON, a run to a text. Each has the id of its scenario version in place of the scenario. */
export interface StoredRuns {
  readonly runs: readonly string[];
  readonly scenarios: readonly RunRecord['scenario'][];
}

export interface Findings extends Omit<Comparison, 'convergence'> {
  /** JSON by scenario version. It is most of a comparison, and most readers want one scenario of it at a time. */
  readonly convergence: ReadonlyMap<string, string>;
}

export function findDifferences(stored: StoredRuns): Findings {
  const { convergence, ...findings } = compareRuns(recordsOf(stored));
  const byScenario = Map.groupBy(convergence, ({ scenarioId }) => scenarioId);
  return { ...findings, convergence: new Map([...byScenario].map(([id, points]) => [id, JSON.stringify(points)])) };
}

export function exportComparison(stored: StoredRuns, format: ComparisonFormat): string {
  return formatComparison(compareRuns(recordsOf(stored)), format);
}

function recordsOf({ runs, scenarios }: StoredRuns): RunRecord[] {
  const byId = new Map(scenarios.map((scenario) => [scenario.id, scenario]));
  return runs.map((text) => {
    const { scenario, reason, ...run } = JSON.parse(text);
    return { ...run, scenario: byId.get(scenario), reason: reason ?? undefined };
  });
}

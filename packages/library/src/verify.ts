import { parseResult, parseScenario, type Result, type Scenario } from '@cordon/core';
import { auditResult } from '@cordon/runner';

export interface Verdict {
  readonly valid: boolean;
  /** The first few, each naming its place in the result. */
  readonly faults: string[];
}

/** Checks a result against its scenario, as `cordon verify` does. */
export function verify(scenario: Scenario, result: Result): Verdict {
  const faults = auditResult(parseScenario(scenario), parseResult(result));
  return { valid: faults.length === 0, faults };
}

import { parseResult, type Result } from '@cordon/core';
import { type PlanFormat, writePlan } from '@cordon/formats';
import { auditResult, type ForeignPlan, scorePlan } from '@cordon/runner';
import { below } from '../graphql/errors.ts';

export interface ScoredPlan {
  readonly text: string;
  /** The result without its plan. */
  readonly figures: Result;
}

export function scoreForeignPlan(scenarioText: string, plan: ForeignPlan): ScoredPlan {
  const result = scorePlan(JSON.parse(scenarioText), plan);
  return {
    text: JSON.stringify(result),
    figures: { ...result, barriers: [], relocation: null, certificate: undefined },
  };
}

export function findFaults(scenarioText: string, resultText: string): string[] {
  const result = below(['result'], () => parseResult(JSON.parse(resultText)));
  return auditResult(JSON.parse(scenarioText), result);
}

export async function exportPlan(format: PlanFormat, scenarioText: string, resultText: string): Promise<string> {
  return writePlan(format, JSON.parse(scenarioText), JSON.parse(resultText));
}

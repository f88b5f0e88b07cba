import { buildGraph } from '../graph/barrier-graph.ts';
import type { Certificate, Result } from '../plan/result.ts';
import type { Scenario } from '../scenario/schema.ts';
import { usableSensors } from '../scenario/usable.ts';
import { MAX_ISSUES } from '../validate.ts';
import { barrierFaults } from './barriers.ts';
import { certificateFaults } from './certificate.ts';
import { moveFaults } from './moves.ts';

/**
 * The first few faults in a result, judged from the scenario alone; none when it holds. Its `lowerBound` is checked
 * only against a certificate: its own, unless another is given.
 */
export function verifyResult(
  scenario: Scenario,
  result: Result,
  certificate: Certificate | undefined = result.certificate,
): string[] {
  const faults: string[] = [];
  for (const fault of resultFaults(scenario, result, certificate)) {
    if (faults.push(fault) === MAX_ISSUES) break;
  }
  return faults;
}

function* resultFaults(scenario: Scenario, result: Result, certificate: Certificate | undefined): Generator<string> {
  const { status, mobileCount, lowerBound, barriers, relocation } = result;
  const usable = usableSensors(scenario).length;
  if (result.usableSensors !== usable)
    yield `usableSensors: it is ${result.usableSensors}, but the scenario has ${usable}.`;

  if (status === 'infeasible') {
    if (isFeasible(scenario, usable)) yield 'status: it is "infeasible", but the scenario has a plan.';
    if (mobileCount !== null || barriers.length > 0 || relocation)
      yield 'status: it is "infeasible", yet the result holds a plan.';
    return;
  }

  yield* barrierFaults(scenario, barriers);
  const sum = barriers.reduce((total, barrier) => total + barrier.mobileCount, 0);
  if (mobileCount !== sum) yield `mobileCount: it is ${mobileCount}, but the barriers add up to ${sum}.`;
  if (relocation) yield* moveFaults(scenario, barriers, relocation);

  if (lowerBound !== null && lowerBound > sum) yield `lowerBound: ${lowerBound} is above this plan's own ${sum}.`;
  if ((status === 'optimal') !== (lowerBound === sum)) {
    yield `status: it is "${status}", but the plan needs ${sum} and lowerBound is ${lowerBound}.`;
  }
  if (certificate && lowerBound !== null)
    yield* certificateFaults(buildGraph(scenario), scenario.k, certificate, lowerBound);
}

/** Any one sensor can be made a barrier, so only a lack of sensors, with direct barriers ruled out, leaves no plan. */
export function isFeasible({ k, allowDirect }: Pick<Scenario, 'k' | 'allowDirect'>, usableCount: number): boolean {
  return allowDirect || k <= usableCount;
}

import { type Result, type Scenario, verifyResult } from '@cordon/core';
import { Problem } from './problem.ts';

/** The faults in a saved result. Its bound is never taken on trust: without a certificate, it is proved afresh. */
export function auditResult(scenario: Scenario, result: Result): string[] {
  const faults = verifyResult(scenario, result);
  if (faults.length > 0 || result.certificate || result.lowerBound === null || result.status === 'infeasible')
    return faults;
  const { mobileCount } = new Problem(scenario).optimum();
  if (result.lowerBound <= mobileCount) return [];
  return [`lowerBound: it is ${result.lowerBound}, but a plan with ${mobileCount} exists.`];
}

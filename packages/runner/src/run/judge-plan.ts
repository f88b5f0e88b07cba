import {
  type Barrier,
  type Certificate,
  countOf,
  countTargets,
  formatCount,
  LIMITS,
  placeTargets,
  type Relocation,
  type Result,
  RESULT_FORMAT,
  type Sensor,
  type TraceEntry,
  verifyResult,
} from '@cordon/core';
import { relocate } from '@cordon/kcmc';
import { FalsePlan } from './false-plan.ts';
import type { Problem } from './problem.ts';
import type { ResolvedSettings } from './request.ts';
import { roundMs, verifiedTrace } from './solve-context.ts';

/** A plan as its author gives it, before anything is believed. */
export interface Claim {
  readonly solver: Result['solver'];
  readonly chains: readonly (readonly Sensor[])[];
  readonly certificate?: Certificate;
  readonly solveMs: number;
  readonly evaluations: number | null;
  readonly iterations: number | null;
  readonly trace: readonly TraceEntry[];
}

/** No optimal plan within the limits is larger: a one-sensor barrier costs at most one mobile more than a direct one. */
const MAX_TARGETS = LIMITS.directMobiles + LIMITS.k;

/** Scores, verifies and relocates. Every result with a plan comes from here; a false one throws `FalsePlan`. */
export function judgePlan(problem: Problem, claim: Claim, settings: ResolvedSettings): Result {
  const { scenario } = problem;
  const { solver, chains, solveMs, evaluations, iterations } = claim;
  const mobileCount = countTargets(scenario, chains);
  if (mobileCount > MAX_TARGETS) {
    throw new FalsePlan(
      `it needs ${countOf(mobileCount, 'mobile')}, and a plan may hold at most ${formatCount(MAX_TARGETS)}.`,
    );
  }
  const barriers = placeTargets(scenario, chains);
  const optimum = claim.certificate ? { mobileCount, certificate: claim.certificate } : problem.optimum();
  const trace = verifiedTrace(claim.trace, { evaluations, iteration: iterations, ms: solveMs, best: mobileCount });

  const relocationStart = performance.now();
  const relocation = relocateFleet(problem, barriers, settings);
  const relocateMs = relocation ? roundMs(performance.now() - relocationStart) : 0;
  if (relocation && relocation.unfilled > 0) relocation.reachableK = problem.reachableK();

  const result: Result = {
    format: RESULT_FORMAT,
    solver,
    status: mobileCount === optimum.mobileCount ? 'optimal' : 'feasible',
    mobileCount,
    lowerBound: optimum.mobileCount,
    usableSensors: problem.sensors.length,
    barriers,
    relocation,
    stats: { solveMs, relocateMs, evaluations, iterations, bestIteration: trace.at(-1)?.iteration ?? null },
    trace,
  };
  const faults = verifyResult(scenario, result, claim.certificate);
  if (faults.length > 0) throw new FalsePlan(...faults);
  if (!settings.certificate) return result;
  const { barrierCost, enter, leave } = optimum.certificate;
  return { ...result, certificate: { barrierCost, enter: Array.from(enter), leave: Array.from(leave) } };
}

export function infeasibleResult(problem: Problem, solver: Result['solver']): Result {
  return {
    format: RESULT_FORMAT,
    solver,
    status: 'infeasible',
    mobileCount: null,
    lowerBound: null,
    usableSensors: problem.sensors.length,
    barriers: [],
    relocation: null,
    stats: { solveMs: 0, relocateMs: 0, evaluations: null, iterations: null, bestIteration: null },
    trace: [],
  };
}

function relocateFleet(
  { scenario: { mobiles } }: Problem,
  barriers: readonly Barrier[],
  settings: ResolvedSettings,
): Relocation | null {
  return mobiles?.length && settings.relocate !== 'none' ? relocate(barriers, mobiles, settings.relocate) : null;
}

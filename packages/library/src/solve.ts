import { parseScenario, type Result, type Scenario, type Solver, type TraceEntry } from '@cordon/core';
import { BUILT_IN_SOLVERS, findSolver, runSolver, type RunSettings } from '@cordon/runner';

export interface SolveOptions extends RunSettings {
  /** A built-in solver's id, or a solver of your own. `exact` by default. */
  readonly solver?: string | Solver;
  readonly onImprovement?: (entry: TraceEntry) => void;
}

/** A solver declined the scenario, threw, or returned a plan that the verifier refused. */
export class SolverError extends Error {
  override readonly name = 'SolverError';
}

/** Solves, verifies and relocates, in this thread. An infeasible scenario is a result, not an error. */
export async function solve(
  scenario: Scenario,
  { solver = 'exact', onImprovement, ...settings }: SolveOptions = {},
): Promise<Result> {
  const chosen = typeof solver === 'string' ? findSolver(BUILT_IN_SOLVERS, solver) : solver;
  const outcome = await runSolver(chosen, parseScenario(scenario), settings, { onImprovement });
  if (outcome.kind === 'solved') return outcome.result;
  throw new SolverError('reason' in outcome ? outcome.reason : 'The run was cancelled.');
}

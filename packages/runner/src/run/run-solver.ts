import { buildGraph, messageOf, type Scenario, type Solution, type Solver } from '@cordon/core';
import { parseParams } from '../solvers/solver-info.ts';
import { FalsePlan } from './false-plan.ts';
import { infeasibleResult, judgePlan } from './judge-plan.ts';
import { Problem } from './problem.ts';
import { certificateOf, chainsOf } from './read-solution.ts';
import { type Outcome, parseSettings, type RunHooks, type RunSettings } from './request.ts';
import { countOrNull, roundMs, startStopwatch } from './solve-context.ts';

/** Solves, verifies and relocates in this thread. Bad settings throw an `InputError`; a bad solver is an outcome. */
export function runSolver(
  solver: Solver,
  scenario: Scenario,
  settings: RunSettings = {},
  hooks: RunHooks = {},
): Promise<Outcome> {
  return runOnProblem(solver, new Problem(scenario), settings, hooks);
}

export async function runOnProblem(
  solver: Solver,
  problem: Problem,
  given: RunSettings,
  hooks: RunHooks,
): Promise<Outcome> {
  const settings = parseSettings(given);
  const params = parseParams(solver, settings.params);
  const provenance = { id: solver.id, version: solver.version, params: structuredClone(params), seed: settings.seed };
  if (!problem.feasible) return { kind: 'solved', result: infeasibleResult(problem, provenance) };

  // The solver gets a graph of its own, so nothing that it writes there can reach the verifier or another run.
  const graph = buildGraph(problem.scenario);
  const { k } = problem.scenario;
  let solution: Solution;
  let measured;
  try {
    const refusal = solver.declines?.(graph, k, params);
    if (refusal) return { kind: 'declined', reason: `${solver.id} declined this scenario: ${messageOf(refusal)}` };
    const { context, trace, elapsedMs } = startStopwatch(graph, k, params, settings, hooks);
    solution = await solver.solve(context);
    measured = { solveMs: roundMs(elapsedMs()), trace };
  } catch (error) {
    if (hooks.isCancelled?.()) return { kind: 'cancelled' };
    return { kind: 'failed', reason: `${solver.id} threw an error: ${messageOf(error)}` };
  }
  hooks.onSolverReturned?.();
  if (hooks.isCancelled?.()) return { kind: 'cancelled' };

  try {
    const claim = {
      ...measured,
      solver: provenance,
      chains: chainsOf(solution, problem.sensors, k),
      certificate: certificateOf(solution),
      evaluations: countOrNull(solution.evaluations) ?? measured.trace.at(-1)?.evaluations ?? null,
      iterations: countOrNull(solution.iterations) ?? measured.trace.at(-1)?.iteration ?? null,
    };
    return { kind: 'solved', result: judgePlan(problem, claim, settings) };
  } catch (error) {
    if (!(error instanceof FalsePlan)) throw error;
    return { kind: 'failed', reason: `${solver.id} returned a plan that the verifier refused: ${error.message}` };
  }
}

import { InputError, quote, type Result, type Scenario, type Sensor } from '@cordon/core';
import type { Params } from '../solvers/solver-info.ts';
import { FalsePlan } from './false-plan.ts';
import { judgePlan } from './judge-plan.ts';
import { Problem } from './problem.ts';
import { parseSettings, type RunSettings } from './request.ts';

/** A plan computed outside Cordon. */
export interface ForeignPlan extends Pick<RunSettings, 'seed' | 'relocate' | 'certificate'> {
  readonly solver: string;
  readonly version?: string;
  readonly params?: Params;
  /** Sensor ids from left to right; none for a direct barrier. */
  readonly barriers: readonly (readonly string[])[];
  readonly solveMs: number;
  readonly evaluations?: number | null;
  readonly iterations?: number | null;
}

/** Verifies and scores a plan exactly as a solver's own. A false one throws an `InputError`. */
export function scorePlan(scenario: Scenario, plan: ForeignPlan): Result {
  const settings = parseSettings({ seed: plan.seed, relocate: plan.relocate, certificate: plan.certificate });
  const problem = new Problem(scenario);
  const refuse = (...messages: string[]): InputError =>
    new InputError(
      messages.map((message) => ({ path: ['barriers'], message: `the verifier refused the plan: ${message}` })),
    );
  if (!problem.feasible)
    throw refuse(`the scenario has no plan, as k is above its ${problem.sensors.length} usable sensors.`);
  if (plan.barriers.length !== scenario.k)
    throw refuse(`there are ${plan.barriers.length} barriers, but k is ${scenario.k}.`);

  const claim = {
    solver: { id: plan.solver, version: plan.version ?? 'unknown', params: plan.params ?? {}, seed: settings.seed },
    chains: chainsNamed(plan.barriers, scenario.sensors),
    solveMs: plan.solveMs,
    evaluations: plan.evaluations ?? null,
    iterations: plan.iterations ?? null,
    trace: [],
  };
  try {
    return judgePlan(problem, claim, settings);
  } catch (error) {
    throw error instanceof FalsePlan ? refuse(...error.faults) : error;
  }
}

function chainsNamed(barriers: ForeignPlan['barriers'], sensors: readonly Sensor[]): Sensor[][] {
  const sensorOf = new Map(sensors.map((sensor) => [sensor.id, sensor]));
  return barriers.map((ids, barrier) =>
    ids.map((id, step) => {
      const sensor = sensorOf.get(id);
      if (sensor) return sensor;
      const message = `the scenario has no sensor ${quote(id)}. Name sensors by their ids.`;
      throw new InputError([{ path: ['barriers', barrier, step], message }]);
    }),
  );
}

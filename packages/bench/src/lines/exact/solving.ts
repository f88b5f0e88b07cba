import { buildGraph, placeTargets, type Result, RESULT_FORMAT, type Scenario, verifyResult } from '@cordon/core';
import { exactSolver, type Optimum, solveExact } from '@cordon/exact';
import { type Timed, timed } from '../../harness/measure.ts';

type Rounds = Parameters<typeof timed>[1];

/** The time includes building the graph and the k-d tree. */
export function timeSolve(scenario: Scenario, rounds?: Rounds): Promise<Timed<Optimum>> {
  return timed(() => solveExact(buildGraph(scenario), scenario.k), rounds);
}

/** Times the whole verifier on the plan and its certificate, and throws if it finds a fault. */
export async function timeVerifier(scenario: Scenario, optimum: Optimum, rounds?: Rounds): Promise<number> {
  const { sensors } = scenario;
  const { mobileCount, certificate } = optimum;
  const chains = optimum.barriers.map((chain) => Array.from(chain, (index) => sensors[index]));
  const result: Result = {
    format: RESULT_FORMAT,
    solver: { id: exactSolver.id, version: exactSolver.version, params: {}, seed: 1 },
    status: 'optimal',
    mobileCount,
    lowerBound: mobileCount,
    usableSensors: sensors.length,
    barriers: placeTargets(scenario, chains),
    relocation: null,
    stats: { solveMs: 0, relocateMs: 0, evaluations: null, iterations: null, bestIteration: null },
    trace: [],
  };
  const { ms, value: faults } = await timed(() => verifyResult(scenario, result, certificate), rounds);
  if (faults.length > 0) throw new Error(`The verifier refuses the optimum: ${faults[0]}`);
  return ms;
}

import { builtInSolverInfo, type SolverInfo } from '@cordon/runner';
import { liveWorkers, type Store } from '@cordon/store';

export interface OfferedSolver extends SolverInfo {
  readonly workers: number;
}

let builtIn: SolverInfo[] | undefined;

/**
 * What a run can be started with: the built-in solvers, whose runs can wait for a worker, and whatever the live workers
 * announce. Where their versions differ, as during an upgrade, the newest worker's counts.
 */
export async function offeredSolvers(store: Store): Promise<OfferedSolver[]> {
  const announced = (await liveWorkers(store)).flatMap(({ solvers }) => solvers);
  const newest = new Map([...(builtIn ??= builtInSolverInfo()), ...announced].map((solver) => [solver.id, solver]));
  return Array.from(newest.values(), (solver) => ({
    ...solver,
    workers: announced.filter(({ id, version }) => id === solver.id && version === solver.version).length,
  }));
}

// The entry of a thread that runs one task at a time.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { InputError, messageOf, type Solver } from '@cordon/core';
import { Problem } from '../run/problem.ts';
import type { Outcome } from '../run/request.ts';
import { runOnProblem } from '../run/run-solver.ts';
import { BUILT_IN_SOLVERS, findSolver } from '../solvers/built-in.ts';
import { loadPlugin } from '../solvers/load-plugin.ts';
import { describeSolver } from '../solvers/solver-info.ts';
import type { Task, ThreadEvent } from './protocol.ts';

const port = parentPort as MessagePort;
const { plugin, stopFlag } = workerData as { plugin?: string; stopFlag: Int32Array };
const emit = (event: ThreadEvent): void => port.postMessage(event);
let problem: Problem;

async function perform(
  solvers: readonly Solver[],
  { scenario, request: { solver, ...settings } }: Task,
): Promise<Outcome> {
  try {
    if (scenario !== undefined) problem = new Problem(typeof scenario === 'string' ? JSON.parse(scenario) : scenario);
    emit({ type: 'solving' });
    return await runOnProblem(findSolver(solvers, solver), problem, settings, {
      isCancelled: () => Atomics.load(stopFlag, 0) === 1,
      onImprovement: (entry) => emit({ type: 'improved', entry }),
      onSolverReturned: () => emit({ type: 'returned' }),
    });
  } catch (error) {
    return {
      kind: 'failed',
      reason: error instanceof InputError ? error.message : `The run of ${solver} failed: ${messageOf(error)}`,
    };
  }
}

function serve(solvers: readonly Solver[]): void {
  port.on('message', (task: Task) => {
    // Unheld, the thread ends when a plugin waits on a promise that nothing will settle, and so its run fails at once.
    if (plugin) port.unref();
    void perform(solvers, task).then((outcome) => {
      port.ref();
      emit({ type: 'finished', outcome });
    });
  });
  emit({ type: 'ready', solvers: plugin ? solvers.map(describeSolver) : [] });
}

try {
  serve(plugin ? await loadPlugin(plugin) : BUILT_IN_SOLVERS);
} catch (error) {
  emit({
    type: 'unloadable',
    message: error instanceof InputError ? error.message : `Plugin ${plugin}: ${messageOf(error)}`,
  });
}

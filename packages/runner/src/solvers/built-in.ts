import { greedySolver, gsaSolver, randomSolver, rsmnIlpSolver } from '@cordon/baselines';
import { closestName, InputError, quote, type Solver } from '@cordon/core';
import { exactSolver } from '@cordon/exact';
import { pgsaSolver } from '@cordon/swarm';

export const BUILT_IN_SOLVERS: readonly Solver[] = [
  exactSolver,
  pgsaSolver,
  gsaSolver,
  rsmnIlpSolver,
  greedySolver,
  randomSolver,
];

/** The solver with this id, or an `InputError` that lists the choices. */
export function findSolver<Entry extends { readonly id: string }>(solvers: readonly Entry[], id: string): Entry {
  const solver = solvers.find((candidate) => candidate.id === id);
  if (solver) return solver;
  const ids = solvers.map((candidate) => candidate.id);
  const meant = closestName(id, ids);
  const wayOut = meant ? `Did you mean "${meant}"?` : `Choose from ${ids.join(', ')}, or load the plugin that has it.`;
  throw new InputError([{ path: ['solver'], message: `there is none named ${quote(id)}. ${wayOut}` }]);
}

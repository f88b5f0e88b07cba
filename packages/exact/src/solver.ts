import type { Solver } from '@cordon/core';
import { solveUntil } from './solve.ts';

export const exactSolver: Solver = {
  id: 'exact',
  version: '1.0.0',
  description: 'The fewest mobiles, with a proof: a minimum-cost flow searched over a k-d tree.',
  solve: ({ graph, k, shouldStop }) => solveUntil(graph, k, shouldStop),
};

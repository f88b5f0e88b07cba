import type { Solver } from '@cordon/core';
import { solveExact } from './solve.ts';

export const exactSolver: Solver = {
  id: 'exact',
  version: '1.0.0',
  description: 'The fewest mobiles, with a proof: a minimum-cost flow searched over a k-d tree.',
  solve: ({ graph, k }) => solveExact(graph, k),
};

export { barrierPrices, type Optimum, solveExact } from './solve.ts';
export { exactSolver } from './solver.ts';

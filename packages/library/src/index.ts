// What `import … from 'cordon'` gives. Every name here is a promise to users, so add one only on purpose.
export {
  type BarrierGraph,
  defineSolver,
  generateScenario,
  InputError,
  parseScenario,
  type Result,
  type Scenario,
  type Solution,
  type SolveContext,
  type Solver,
} from '@cordon/core';
export type { ImportOptions } from '@cordon/formats';
export { assess, type Assessment, checkConformance, type ConformanceCheck } from '@cordon/runner';
export { type CompareOptions, compareSolvers as compare } from '@cordon/runner/compare';
export { type Comparison, formatComparison } from '@cordon/stats';
export * as z from 'zod';
export { readScenario } from './read-scenario.ts';
export { solve, type SolveOptions, SolverError } from './solve.ts';
export { type Verdict, verify } from './verify.ts';

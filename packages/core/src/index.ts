export { type BarrierGraph, barrierWeight, buildGraph } from './graph/barrier-graph.ts';
export { buildKdTree, type KdTree } from './graph/kd-tree.ts';
export { distance, gapBetween, mobilesFor, TOUCH_TOLERANCE } from './graph/mobiles-for.ts';
export { formatPath, InputError, type InputErrorCode, type InputIssue, type InputPath, quote } from './input-error.ts';
export {
  type Barrier,
  type Certificate,
  type Move,
  parseResult,
  type Point,
  type Relocation,
  type RelocationObjective,
  type Result,
  RESULT_FORMAT,
  type TraceEntry,
} from './plan/result.ts';
export { countTargets, placeTargets } from './plan/targets.ts';
export { createRandom, deriveSeed, type Random, seedSchema } from './random.ts';
export type { Frame } from './scenario/frame.ts';
export { type GenerateOptions, generateScenario, LAYOUTS } from './scenario/generate.ts';
export { LIMITS } from './scenario/limits.ts';
export { checkLimits, parseScenario } from './scenario/parse.ts';
export { type Belt, type Mobile, type Scenario, SCENARIO_FORMAT, type Sensor } from './scenario/schema.ts';
export { isUsable, usableSensors } from './scenario/usable.ts';
export { defineSolver, type Improvement, type Solution, type SolveContext, type Solver } from './solver/contract.ts';
export { closestName } from './suggest.ts';
export { validate } from './validate.ts';
export { certificateFaults } from './verifier/certificate.ts';
export { isFeasible, verifyResult } from './verifier/verify-result.ts';
export { countOf, formatCount, messageOf } from './words.ts';

export { PRIORITY_RANGE } from './decoding/decoder.ts';
export { PlanBuilder } from './decoding/plan-builder.ts';
export { RIGHT_EDGE, routesToRightEdge } from './decoding/routes.ts';
export { pgsaSolver } from './pgsa.ts';
export { Evaluator } from './search/evaluator.ts';
export { declineSearch } from './search/limits.ts';
export { decoderParams, gravityParams } from './search/params.ts';
export { searchSwarm } from './search/search-swarm.ts';

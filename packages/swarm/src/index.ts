export { PRIORITY_RANGE } from './decoding/decoder.ts';
export { declineGreedy, greedyPlan } from './guided/greedy-plan.ts';
export { pgsaSolver } from './pgsa.ts';
export { Evaluator } from './search/evaluator.ts';
export { declineSearch } from './search/limits.ts';
export { decoderParams, gravityParams } from './search/params.ts';
export { searchSwarm } from './search/search-swarm.ts';

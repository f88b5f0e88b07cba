export { greedySolver } from './greedy.ts';
export { gsaSolver } from './gsa.ts';
export { randomSolver } from './random.ts';
export { rsmnIlpSolver } from './rsmn/rsmn-ilp.ts';

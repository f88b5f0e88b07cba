import { type BarrierGraph, formatCount } from '@cordon/core';
import { declineGreedy } from '../guided/greedy-plan.ts';
import type { DecoderParams } from './params.ts';

/** A search decodes thousands of plans, and each looks at every sensor. */
const MAX_SENSORS = 20_000;
/** Each priority takes 32 bytes: position, velocity, acceleration and best position. */
const MAX_PRIORITIES = 8_000_000;

/** Why a search over priorities will not take the scenario, or null. */
export function declineSearch(
  graph: BarrierGraph,
  k: number,
  { decoder, agents = 1 }: DecoderParams & { agents?: number },
): string | null {
  if (graph.size > MAX_SENSORS) {
    return `It takes at most ${formatCount(MAX_SENSORS)} usable sensors, and this scenario has ${formatCount(graph.size)}. Use the exact solver.`;
  }
  const mostAgents = Math.floor(MAX_PRIORITIES / (graph.size + k));
  if (agents > mostAgents) {
    return `${formatCount(agents)} agents would take too much memory on this scenario. Set agents to ${mostAgents} or fewer.`;
  }
  return decoder === 'guided' ? declineGreedy(graph, k) : null;
}

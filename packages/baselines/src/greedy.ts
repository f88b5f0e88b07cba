import { defineSolver } from '@cordon/core';
import { declineGreedy, greedyPlan } from '@cordon/swarm';

export const greedySolver = defineSolver({
  id: 'greedy',
  version: '1.0.0',
  description: 'Takes the cheapest barrier, removes its sensors, and repeats k times.',
  declines: declineGreedy,
  solve({ graph, k, report, shouldStop }) {
    const plan = greedyPlan(graph, k, shouldStop);
    report({ best: plan.mobileCount });
    return { barriers: plan.barriers() };
  },
});

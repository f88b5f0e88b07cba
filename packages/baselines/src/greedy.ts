import { type BarrierGraph, defineSolver, formatCount } from '@cordon/core';
import { PlanBuilder, RIGHT_EDGE, routesToRightEdge } from '@cordon/swarm';

/** Each barrier weighs every pair of free sensors. */
const MAX_PAIRS = 1e10;

export const greedySolver = defineSolver({
  id: 'greedy',
  version: '1.0.0',
  description: 'Takes the cheapest barrier, removes its sensors, and repeats k times.',
  declines({ size }, k) {
    const mostSensors = Math.floor(Math.sqrt((2 * MAX_PAIRS) / Math.min(k, size)));
    if (size <= mostSensors) return null;
    return `At k = ${k} it takes at most ${formatCount(mostSensors)} usable sensors, and this scenario has ${formatCount(size)}. Use the exact solver.`;
  },
  solve({ graph, k, report, shouldStop }) {
    const plan = greedyPlan(graph, k, shouldStop);
    report({ best: plan.mobileCount });
    return { barriers: plan.barriers() };
  },
});

export function greedyPlan(graph: BarrierGraph, k: number, shouldStop: () => boolean): PlanBuilder {
  const plan = new PlanBuilder(graph, k);
  while (!plan.isComplete() && !shouldStop()) {
    const { cost, next } = routesToRightEdge(graph, plan.used, shouldStop);
    const first = cheapestStart(graph, cost);
    // Once a direct barrier is the cheapest, it stays so.
    if (first === RIGHT_EDGE) break;
    for (let sensor = first; sensor !== RIGHT_EDGE && plan.canExtend(); sensor = next[sensor]) plan.extend(sensor);
    plan.close();
  }
  plan.completeAtOnce();
  return plan;
}

/** The first sensor of the cheapest barrier, or `RIGHT_EDGE` if that barrier is direct. */
function cheapestStart(graph: BarrierGraph, costOnward: Float64Array): number {
  let first = RIGHT_EDGE;
  let least = graph.allowDirect ? graph.directWeight : Infinity;
  for (let sensor = 0; sensor < graph.size; sensor++) {
    const cost = graph.leftWeight(sensor) + costOnward[sensor];
    if (cost < least) {
      least = cost;
      first = sensor;
    }
  }
  return first;
}

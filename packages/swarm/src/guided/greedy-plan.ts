import { type BarrierGraph, formatCount } from '@cordon/core';
import { PlanBuilder } from '../decoding/plan-builder.ts';
import { RIGHT_EDGE, type Routes, routesToRightEdge } from './routes.ts';

/** Finding each barrier weighs every pair of free sensors. This many take about a minute. */
const MAX_PAIRS = 1e10;

/** Why `greedyPlan` would take too long, or null. */
export function declineGreedy({ size }: BarrierGraph, k: number): string | null {
  const mostSensors = Math.floor(Math.sqrt((2 * MAX_PAIRS) / k));
  if (size <= mostSensors) return null;
  return `At k = ${k} it takes at most ${formatCount(mostSensors)} usable sensors, and this scenario has ${formatCount(size)}. Use the exact solver.`;
}

/** Takes the cheapest barrier of the free sensors, k times. `onRoutes` sees each round's routes and first sensor. */
export function greedyPlan(
  graph: BarrierGraph,
  k: number,
  shouldStop: () => boolean,
  onRoutes?: (routes: Routes, first: number) => void,
): PlanBuilder {
  const plan = new PlanBuilder(graph, k);
  while (!plan.isComplete() && !shouldStop()) {
    const routes = routesToRightEdge(graph, plan.used, shouldStop);
    const first = cheapestStart(graph, routes);
    onRoutes?.(routes, first);
    // Once a direct barrier is the cheapest, it stays so.
    if (first === RIGHT_EDGE) break;
    for (let at = first; at !== RIGHT_EDGE && plan.canExtend(); at = routes.next[at]) plan.extend(at);
    plan.close();
  }
  while (!plan.isComplete()) plan.close();
  return plan;
}

/** The first sensor of the cheapest barrier, or `RIGHT_EDGE` if that barrier is direct. */
function cheapestStart(graph: BarrierGraph, routes: Routes): number {
  let first = RIGHT_EDGE;
  let least = graph.allowDirect ? graph.directWeight : Infinity;
  for (let sensor = 0; sensor < graph.size; sensor++) {
    const cost = graph.leftWeight(sensor) + routes.cost[sensor];
    if (cost < least) {
      least = cost;
      first = sensor;
    }
  }
  return first;
}

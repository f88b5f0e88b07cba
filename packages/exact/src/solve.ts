import type { BarrierGraph, Certificate, Solution } from '@cordon/core';
import { BarrierFlow } from './barrier-flow.ts';
import { padBarriers, withoutIdleSensors } from './chains.ts';

export interface Optimum {
  /** k chains of indices into the graph, each from left to right. An empty one is a direct barrier. */
  readonly barriers: ArrayLike<number>[];
  readonly mobileCount: number;
  /** The fewest mobiles for 1, 2, … k barriers. */
  readonly costCurve: number[];
  readonly certificate: Certificate;
}

/** The k barriers that need the fewest mobiles, and the proof. Without direct barriers, k is at most `graph.size`. */
export function solveExact(graph: BarrierGraph, k: number): Optimum {
  const flow = growFlow(graph, k, () => false);
  const costCurve = [...flow.costCurve];
  return {
    barriers: barriersOf(flow, graph),
    mobileCount: costCurve.at(-1) ?? 0,
    costCurve,
    certificate: flow.certificate(),
  };
}

/** The optimum and its proof; or, if stopped between two searches, the barriers so far made up to k, with no proof. */
export function solveUntil(graph: BarrierGraph, k: number, shouldStop: () => boolean): Solution {
  const flow = growFlow(graph, k, shouldStop);
  const barriers = barriersOf(flow, graph);
  return barriers.length === k
    ? { barriers, certificate: flow.certificate() }
    : { barriers: padBarriers(graph, barriers, k) };
}

/** The mobiles that the 1st, 2nd, … barrier adds to the optimum. With direct barriers it never ends. */
export function* barrierPrices(graph: BarrierGraph): Generator<number> {
  const flow = new BarrierFlow(graph);
  while (flow.room > 0) {
    // Asking for as many again as there are wastes at most half the work, wherever the caller stops.
    const most = Math.min(flow.room, flow.costCurve.length + 1);
    for (let added = flow.addBarriers(most); added > 0; added--) yield flow.price;
  }
}

function growFlow(graph: BarrierGraph, k: number, shouldStop: () => boolean): BarrierFlow {
  const flow = new BarrierFlow(graph);
  if (k > flow.room) throw new RangeError(`${graph.size} sensors cannot form ${k} barriers without direct ones.`);
  while (flow.costCurve.length < k && !shouldStop()) flow.addBarriers(k - flow.costCurve.length);
  return flow;
}

function barriersOf(flow: BarrierFlow, graph: BarrierGraph): number[][] {
  return flow.barriers().map((chain) => withoutIdleSensors(graph, chain));
}

import type { BarrierGraph, Certificate } from '@cordon/core';
import { BarrierFlow } from './barrier-flow.ts';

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
  const flow = new BarrierFlow(graph);
  const costCurve: number[] = [];
  let mobileCount = 0;
  while (costCurve.length < k) {
    if (!flow.hasRoom()) throw new RangeError(`${graph.size} sensors cannot form ${k} barriers without direct ones.`);
    mobileCount += flow.addBarrier();
    costCurve.push(mobileCount);
  }
  return { barriers: flow.barriers(), mobileCount, costCurve, certificate: flow.certificate() };
}

/** The mobiles that the 1st, 2nd, … barrier adds to the optimum. With direct barriers it never ends. */
export function* barrierPrices(graph: BarrierGraph): Generator<number> {
  const flow = new BarrierFlow(graph);
  while (flow.hasRoom()) yield flow.addBarrier();
}

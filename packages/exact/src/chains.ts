import type { BarrierGraph } from '@cordon/core';

/** Sensors cost nothing, so a cheapest chain may hold some that save no mobile. Nobody wants to keep those awake. */
export function withoutIdleSensors(graph: BarrierGraph, chain: readonly number[]): number[] {
  const { weight, leftWeight, rightWeight } = graph;
  const kept: number[] = [];
  /** The weight of the step to `sensor`, were only the first `count` kept. */
  const stepAfter = (count: number, sensor: number): number =>
    count === 0 ? leftWeight(sensor) : weight(kept[count - 1], sensor);
  const dropIdle = (fewest: number, onward: (count: number) => number): void => {
    for (let last = kept.length - 1; last >= fewest; last--) {
      if (onward(last) > stepAfter(last, kept[last]) + onward(last + 1)) return;
      kept.pop();
    }
  };
  for (const sensor of chain) {
    dropIdle(0, (count) => stepAfter(count, sensor));
    kept.push(sensor);
  }
  dropIdle(1, (count) => rightWeight(kept[count - 1]));
  return kept;
}

/** Makes the barriers up to k without a search: with direct ones if allowed, and else with one sensor each. */
export function padBarriers(graph: BarrierGraph, barriers: readonly number[][], k: number): number[][] {
  const padded = barriers.map((chain) => [...chain]);
  while (graph.allowDirect && padded.length < k) padded.push([]);
  const used = new Set(barriers.flat());
  for (let sensor = 0; sensor < graph.size && padded.length < k; sensor++) {
    if (!used.has(sensor)) padded.push([sensor]);
  }
  for (const chain of padded) {
    while (chain.length > 1 && padded.length < k) padded.push(chain.splice(-1));
  }
  return padded;
}

import type { BarrierGraph } from '@cordon/core';

/** Past this, the table falls out of the cache, and computing a weight is quicker than fetching it. */
const MAX_SENSORS = 400;

/** A search asks for the same weights many thousands of times, so a small graph's are worked out once. */
export function withStoredWeights(graph: BarrierGraph): BarrierGraph {
  const { size } = graph;
  if (size > MAX_SENSORS) return graph;
  const weights = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) weights[i * size + j] = weights[j * size + i] = graph.weight(i, j);
  }
  return { ...graph, weight: (i, j) => weights[i * size + j] };
}

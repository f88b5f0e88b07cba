import type { BarrierGraph } from '@cordon/core';

/** The fewest mobiles, by trying every way to string the sensors into k barriers. */
export function bruteForce(graph: BarrierGraph, k: number): number {
  const sensors = Array.from({ length: graph.size }, (_, sensor) => sensor);
  const begin = (barriers: number, unused: number[]): number => {
    if (barriers === 0) return 0;
    const costs = unused.map((first) => graph.leftWeight(first) + extend(first, barriers, unused));
    return Math.min(graph.allowDirect ? barriers * graph.directWeight : Infinity, ...costs);
  };
  const extend = (last: number, barriers: number, available: number[]): number => {
    const unused = available.filter((sensor) => sensor !== last);
    const costs = unused.map((next) => graph.weight(last, next) + extend(next, barriers, unused));
    return Math.min(graph.rightWeight(last) + begin(barriers - 1, unused), ...costs);
  };
  return begin(k, sensors);
}

interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  capacity: number;
}

/** The fewest mobiles for 1 … k barriers, by a textbook minimum-cost flow: every arc stored, and Bellman–Ford. */
export function denseCostCurve(graph: BarrierGraph, k: number): number[] {
  const { size } = graph;
  const [source, sink] = [2 * size, 2 * size + 1];
  // Arcs 2a and 2a + 1 are each other's reverse.
  const arcs: Arc[] = [];
  const join = (from: number, to: number, cost: number, capacity = 1): void => {
    arcs.push({ from, to, cost, capacity }, { from: to, to: from, cost: -cost, capacity: 0 });
  };
  if (graph.allowDirect) join(source, sink, graph.directWeight, k);
  for (let i = 0; i < size; i++) {
    join(source, i, graph.leftWeight(i));
    join(i, size + i, 0);
    join(size + i, sink, graph.rightWeight(i));
    for (let j = 0; j < size; j++) if (i !== j) join(size + i, j, graph.weight(i, j));
  }

  const curve: number[] = [];
  while (curve.length < k) {
    const { cost, via } = cheapestPaths(arcs, 2 * size + 2, source);
    for (let node = sink; node !== source; node = arcs[via[node]].from) {
      arcs[via[node]].capacity--;
      arcs[via[node] ^ 1].capacity++;
    }
    curve.push((curve.at(-1) ?? 0) + cost[sink]);
  }
  return curve;
}

function cheapestPaths(arcs: readonly Arc[], nodes: number, source: number): { cost: Float64Array; via: Int32Array } {
  const cost = new Float64Array(nodes).fill(Infinity);
  const via = new Int32Array(nodes);
  cost[source] = 0;
  for (let improved = true; improved;) {
    improved = false;
    for (let index = 0; index < arcs.length; index++) {
      const arc = arcs[index];
      if (arc.capacity === 0 || cost[arc.from] + arc.cost >= cost[arc.to]) continue;
      cost[arc.to] = cost[arc.from] + arc.cost;
      via[arc.to] = index;
      improved = true;
    }
  }
  return { cost, via };
}

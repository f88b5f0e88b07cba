import type { BarrierGraph } from '@cordon/core';

export const RIGHT_EDGE = -1;

export interface Routes {
  /** By sensor: the mobiles on its cheapest way to the right edge, plus a fraction that grows with the sensors on it. */
  readonly cost: Float64Array;
  /** By sensor: the next sensor on that way, or `RIGHT_EDGE`. */
  readonly next: Int32Array;
}

/** A power of two, so that sums are exact, and so small that all the sensors together are worth less than a mobile. */
export function tieBreakPerSensor(sensorCount: number): number {
  return 2 ** -Math.ceil(Math.log2(sensorCount + 1));
}

/**
 * Dijkstra's algorithm from the right edge, over the sensors that are not `used`. Of two equally cheap ways it takes
 * the one with fewer sensors. If told to stop, the ways are still real, though not all the cheapest.
 */
export function routesToRightEdge(graph: BarrierGraph, used: Uint8Array, shouldStop: () => boolean): Routes {
  const { size, weight, rightWeight } = graph;
  const perSensor = tieBreakPerSensor(size);
  const cost = new Float64Array(size).fill(Infinity);
  const next = new Int32Array(size).fill(RIGHT_EDGE);
  const open = new Int32Array(size);
  let openCount = 0;
  let nearest = 0;
  for (let sensor = 0; sensor < size; sensor++) {
    if (used[sensor]) continue;
    cost[sensor] = rightWeight(sensor) + perSensor;
    open[openCount] = sensor;
    if (cost[sensor] < cost[open[nearest]]) nearest = openCount;
    openCount++;
  }

  while (openCount > 0 && !shouldStop()) {
    const settled = open[nearest];
    open[nearest] = open[--openCount];
    const onward = cost[settled] + perSensor;
    let least = Infinity;
    for (let slot = 0; slot < openCount; slot++) {
      const sensor = open[slot];
      const through = weight(sensor, settled) + onward;
      if (through < cost[sensor]) {
        cost[sensor] = through;
        next[sensor] = settled;
      }
      if (cost[sensor] < least) {
        least = cost[sensor];
        nearest = slot;
      }
    }
  }
  return { cost, next };
}

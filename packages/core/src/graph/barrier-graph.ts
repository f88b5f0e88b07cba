import type { Scenario } from '../scenario/schema.ts';
import { usableSensors } from '../scenario/usable.ts';
import { gapBetween, mobilesFor } from './mobiles-for.ts';

/**
 * The paper's weighted barrier graph (definition 1) over the usable sensors. It is complete, so it is never stored:
 * each weight, a number of mobiles, is computed when asked for. Its functions may be destructured.
 */
export interface BarrierGraph {
  readonly size: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  readonly length: number;
  readonly width: number;
  readonly mobileRadius: number;
  /** The mobiles in a barrier that uses no stationary sensor. */
  readonly directWeight: number;
  readonly allowDirect: boolean;
  readonly weight: (i: number, j: number) => number;
  readonly leftWeight: (i: number) => number;
  readonly rightWeight: (i: number) => number;
}

export function buildGraph(scenario: Scenario): BarrierGraph {
  const sensors = usableSensors(scenario);
  const size = sensors.length;
  const x = new Float64Array(size);
  const y = new Float64Array(size);
  const radius = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    x[i] = sensors[i].x;
    y[i] = sensors[i].y;
    radius[i] = sensors[i].radius;
  }
  const { mobileRadius, allowDirect } = scenario;
  const { length, width } = scenario.belt;
  return {
    size,
    x,
    y,
    radius,
    length,
    width,
    mobileRadius,
    allowDirect,
    directWeight: mobilesFor(length, mobileRadius),
    weight: (i, j) => mobilesFor(gapBetween(x[i] - x[j], y[i] - y[j], radius[i], radius[j]), mobileRadius),
    leftWeight: (i) => mobilesFor(x[i] - radius[i], mobileRadius),
    rightWeight: (i) => mobilesFor(length - x[i] - radius[i], mobileRadius),
  };
}

/** The mobiles that one barrier needs, given its sensors from left to right (lemma 3). None is a direct barrier. */
export function barrierWeight(graph: BarrierGraph, chain: ArrayLike<number>): number {
  if (chain.length === 0) return graph.directWeight;
  let mobiles = graph.leftWeight(chain[0]) + graph.rightWeight(chain[chain.length - 1]);
  for (let step = 1; step < chain.length; step++) mobiles += graph.weight(chain[step - 1], chain[step]);
  return mobiles;
}

import type { BarrierGraph } from '@cordon/core';
import type { DecoderParams } from '../search/params.ts';
import { greedyPlan } from './greedy-plan.ts';
import { RIGHT_EDGE } from './routes.ts';

/**
 * The few steps that the guided decoder may take from each sensor, out of the complete graph. Node n is the left edge.
 * The steps from node i lie at `starts[i]` ≤ step < `starts[i + 1]`, the most promising first.
 */
export interface Steps {
  readonly starts: Int32Array;
  readonly to: Int32Array;
  /** By step: its weight, plus `ahead` of the sensor it leads to. */
  readonly outlook: Float64Array;
  /** By sensor: the cost of its cheapest way to the right edge while no sensor is taken, h. */
  readonly ahead: Float64Array;
}

/**
 * Each sensor gets its `neighbours` best steps forward. Those alone would strand a barrier inside a cluster, so it also
 * gets each step that begins its cheapest way to the right edge as the greedy plan takes sensors away.
 */
export function chooseSteps(graph: BarrierGraph, k: number, params: DecoderParams, shouldStop: () => boolean): Steps {
  const { neighbours, progressCredit } = params;
  const leftEdge = graph.size;
  const chosen = Array.from({ length: leftEdge + 1 }, () => new Set<number>());
  let firstCosts: Float64Array | undefined;
  greedyPlan(graph, k, shouldStop, ({ cost, next }, first) => {
    firstCosts ??= cost;
    for (let from = 0; from < leftEdge; from++) chosen[from].add(next[from]);
    chosen[leftEdge].add(first);
  });
  const ahead = firstCosts ?? new Float64Array(graph.size);

  const starts = new Int32Array(leftEdge + 2);
  const to: number[] = [];
  const outlook: number[] = [];
  for (const [from, sensors] of chosen.entries()) {
    const weightTo = from === leftEdge ? graph.leftWeight : (sensor: number): number => graph.weight(from, sensor);
    // All k barriers leave the left edge, so it needs more steps than a sensor does.
    const count = from === leftEdge ? neighbours + 2 * k : neighbours;
    const forward = shouldStop() ? [] : bestForward(graph, from, weightTo, count, progressCredit);
    for (const sensor of forward) sensors.add(sensor);
    sensors.delete(RIGHT_EDGE);
    const steps = Array.from(sensors, (sensor) => ({ sensor, outlook: weightTo(sensor) + ahead[sensor] }));
    for (const step of steps.sort((a, b) => a.outlook - b.outlook)) {
      to.push(step.sensor);
      outlook.push(step.outlook);
    }
    starts[from + 1] = to.length;
  }
  return { starts, to: Int32Array.from(to), outlook: Float64Array.from(outlook), ahead };
}

/** Ranks a step by its weight, less `credit` of the mobiles that its headway would take. Below 1, near beats far. */
function bestForward(
  graph: BarrierGraph,
  from: number,
  weightTo: (sensor: number) => number,
  count: number,
  credit: number,
): number[] {
  const creditPerMetre = credit / (2 * graph.mobileRadius);
  const best: number[] = [];
  const scores: number[] = [];
  for (let sensor = 0; sensor < graph.size; sensor++) {
    const score = weightTo(sensor) - creditPerMetre * (graph.x[sensor] + graph.radius[sensor]);
    if (sensor === from || (best.length === count && score >= scores[count - 1])) continue;
    let rank = Math.min(best.length, count - 1);
    for (; rank > 0 && scores[rank - 1] > score; rank--) {
      best[rank] = best[rank - 1];
      scores[rank] = scores[rank - 1];
    }
    best[rank] = sensor;
    scores[rank] = score;
  }
  return best;
}

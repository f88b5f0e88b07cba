import type { BarrierGraph } from '@cordon/core';
import { type Decoder, PRIORITY_RANGE } from '../decoding/decoder.ts';
import type { PlanBuilder } from '../decoding/plan-builder.ts';
import type { DecoderParams } from '../search/params.ts';
import { tieBreakPerSensor } from './routes.ts';
import { SensorQueue } from './sensor-queue.ts';
import { chooseSteps, type Steps } from './steps.ts';

/** The estimate of a sensor that is taken or already expanded. No way to it can be cheaper. */
const CLOSED = -1;

/** 0 at the top priority and 1 at the bottom. */
function reluctance(priority: number): number {
  return 1 - priority / PRIORITY_RANGE;
}

/**
 * Ours, not the paper's. Each barrier in turn is the cheapest way through the free sensors, where using a sensor also
 * costs a toll: bias · reluctance(sensor) · reluctance(the barrier's destination copy) · the mobiles it stands in for.
 * So priorities say which sensors an early barrier should leave to later ones. The last barrier pays no tolls.
 */
export class GuidedDecoder implements Decoder {
  readonly #leftEdge: number;
  readonly #k: number;
  readonly #steps: Steps;
  readonly #perSensor: number;
  /** By node: the weight of going straight to the right edge. */
  readonly #finish: Float64Array;
  /** By sensor: the toll at the bottom priority, and at this agent's. */
  readonly #fullTolls: Float64Array;
  readonly #tolls: Float64Array;
  /** By sensor: the cost of the best way to it so far, plus `ahead`. */
  readonly #estimates: Float64Array;
  readonly #previous: Int32Array;
  readonly #chain: Int32Array;
  readonly #queue: SensorQueue;

  constructor(graph: BarrierGraph, k: number, params: DecoderParams, shouldStop: () => boolean) {
    const { size } = graph;
    this.#leftEdge = size;
    this.#k = k;
    this.#steps = chooseSteps(graph, k, params, shouldStop);
    this.#perSensor = tieBreakPerSensor(size);
    this.#finish = Float64Array.from({ length: size + 1 }, (_, node) => {
      if (node < size) return graph.rightWeight(node);
      return graph.allowDirect ? graph.directWeight : Infinity;
    });
    this.#fullTolls = graph.radius.map((radius) => (params.bias * radius) / graph.mobileRadius);
    this.#tolls = new Float64Array(size);
    this.#estimates = new Float64Array(size);
    this.#previous = new Int32Array(size);
    this.#chain = new Int32Array(size);
    this.#queue = new SensorQueue(this.#steps.to.length);
  }

  decode(priorities: Float64Array, plan: PlanBuilder): void {
    const sensors = this.#leftEdge;
    for (let sensor = 0; sensor < sensors; sensor++) {
      this.#tolls[sensor] = this.#fullTolls[sensor] * reluctance(priorities[sensor]);
    }
    for (let barrier = 0; barrier < this.#k; barrier++) {
      const tollRate = barrier === this.#k - 1 ? 0 : reluctance(priorities[sensors + barrier]);
      this.#take(this.#search(tollRate, plan), plan);
    }
  }

  /** A* from the left edge. Returns the last node before the right edge; `previous` leads back from it. */
  #search(tollRate: number, plan: PlanBuilder): number {
    const { starts, to, outlook, ahead } = this.#steps;
    const estimates = this.#estimates;
    const tolls = this.#tolls;
    const previous = this.#previous;
    const queue = this.#queue;
    estimates.fill(Infinity);
    for (let slot = 0; slot < plan.length; slot++) estimates[plan.sensors[slot]] = CLOSED;
    queue.clear();
    let at = this.#leftEdge;
    let spent = 0;
    let last = at;
    let cheapest = Infinity;

    for (;;) {
      if (spent + this.#finish[at] < cheapest) {
        cheapest = spent + this.#finish[at];
        last = at;
      }
      for (let step = starts[at], end = starts[at + 1]; step < end && spent + outlook[step] < cheapest; step++) {
        const sensor = to[step];
        const estimate = spent + outlook[step] + tollRate * tolls[sensor];
        if (estimate >= estimates[sensor]) continue;
        estimates[sensor] = estimate;
        previous[sensor] = at;
        queue.push(sensor, estimate);
      }
      do {
        if (!queue.hasKeyBelow(cheapest)) return last;
        at = queue.pop();
      } while (estimates[at] === CLOSED);
      spent = estimates[at] - ahead[at] + this.#perSensor;
      estimates[at] = CLOSED;
    }
  }

  #take(last: number, plan: PlanBuilder): void {
    let length = 0;
    for (let at = last; at !== this.#leftEdge; at = this.#previous[at]) this.#chain[length++] = at;
    while (length > 0 && plan.canExtend()) plan.extend(this.#chain[--length]);
    plan.close();
  }
}

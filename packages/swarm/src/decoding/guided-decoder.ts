import type { BarrierGraph } from '@cordon/core';
import type { DecoderParams } from '../search/params.ts';
import { type Decoder, PRIORITY_RANGE } from './decoder.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { routesToRightEdge } from './routes.ts';

/** Priorities bias a walk towards the right edge. */
export class GuidedDecoder implements Decoder {
  readonly #graph: BarrierGraph;
  readonly #k: number;
  readonly #bias: number;
  readonly #ahead: Float64Array;

  constructor(graph: BarrierGraph, k: number, params: DecoderParams, shouldStop: () => boolean) {
    this.#graph = graph;
    this.#k = k;
    this.#bias = params.bias / PRIORITY_RANGE;
    this.#ahead = routesToRightEdge(graph, new Uint8Array(graph.size), shouldStop).cost;
  }

  decode(priorities: Float64Array, plan: PlanBuilder): void {
    const graph = this.#graph;
    const ahead = this.#ahead;
    for (let barrier = 0; barrier < this.#k; barrier++) {
      for (let at = -1; plan.canExtend(); plan.extend(at)) {
        let least = at >= 0 ? graph.rightWeight(at) : graph.allowDirect ? graph.directWeight : Infinity;
        least += this.#bias * (PRIORITY_RANGE - priorities[graph.size + barrier]);
        let best = -1;
        for (let to = 0; to < graph.size; to++) {
          if (plan.used[to] || (at >= 0 && ahead[to] >= ahead[at])) continue;
          const step = at < 0 ? graph.leftWeight(to) : graph.weight(at, to);
          const score = step + ahead[to] + this.#bias * (PRIORITY_RANGE - priorities[to]);
          if (score < least) [least, best] = [score, to];
        }
        if (best < 0) break;
        at = best;
      }
      plan.close();
    }
  }
}

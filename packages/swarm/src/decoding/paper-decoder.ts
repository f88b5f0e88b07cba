import type { BarrierGraph } from '@cordon/core';
import type { Decoder } from './decoder.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { PrioritySorter } from './priority-sorter.ts';

/** The paper's sections 4.1.3 and 4.1.4: visit nodes by falling priority; a copy of the destination ends a barrier. */
export class PaperDecoder implements Decoder {
  readonly #sensorCount: number;
  readonly #allowDirect: boolean;
  readonly #sorter: PrioritySorter;

  constructor(graph: BarrierGraph, k: number) {
    this.#sensorCount = graph.size;
    this.#allowDirect = graph.allowDirect;
    this.#sorter = new PrioritySorter(graph.size + k);
  }

  decode(priorities: Float64Array, plan: PlanBuilder): void {
    const order = this.#sorter.sort(priorities, this.#lowestVisited(priorities));
    let waitingCopies = 0;
    for (let rank = 0; !plan.isComplete(); rank++) {
      const node = order[rank];
      if (node >= this.#sensorCount) waitingCopies++;
      else plan.extend(node);
      // Ours, where no barrier may be empty: a copy waits for a sensor, and a barrier ends before it takes the last ones.
      while (!plan.isComplete() && plan.canClose() && (waitingCopies > 0 || !plan.canExtend())) {
        plan.close();
        waitingCopies--;
      }
    }
  }

  /** The plan ends at the last destination copy, unless that one may have to wait. Nodes below need no sorting. */
  #lowestVisited(priorities: Float64Array): number {
    if (!this.#allowDirect) return 0;
    let lowest = Infinity;
    for (let copy = this.#sensorCount; copy < priorities.length; copy++) lowest = Math.min(lowest, priorities[copy]);
    return lowest;
  }
}

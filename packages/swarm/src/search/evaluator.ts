import type { SolveContext } from '@cordon/core';
import type { Decoder } from '../decoding/decoder.ts';
import { PaperDecoder } from '../decoding/paper-decoder.ts';
import { PlanBuilder } from '../decoding/plan-builder.ts';
import { GuidedDecoder } from '../guided/guided-decoder.ts';
import type { DecoderParams } from './params.ts';
import { withStoredWeights } from './stored-weights.ts';

type Context = SolveContext<DecoderParams & { maxEvaluations: number }>;

/** Scores priorities by equation (17), counts the evaluations, and keeps and reports the best plan. */
export class Evaluator {
  evaluations = 0;
  bestFitness = Infinity;
  readonly #context: Context;
  readonly #decoder: Decoder;
  #plan: PlanBuilder;
  #bestPlan: PlanBuilder;

  constructor(context: Context) {
    const { k, params, shouldStop } = context;
    const graph = withStoredWeights(context.graph);
    this.#context = context;
    this.#decoder =
      params.decoder === 'paper' ? new PaperDecoder(graph, k) : new GuidedDecoder(graph, k, params, shouldStop);
    this.#plan = new PlanBuilder(graph, k);
    this.#bestPlan = new PlanBuilder(graph, k);
  }

  evaluate(priorities: Float64Array, iteration?: number): number {
    const plan = this.#plan;
    plan.clear();
    this.#decoder.decode(priorities, plan);
    this.evaluations++;
    if (plan.mobileCount < this.bestFitness) {
      this.bestFitness = plan.mobileCount;
      this.#plan = this.#bestPlan;
      this.#bestPlan = plan;
      this.#context.report({ best: plan.mobileCount, evaluations: this.evaluations, iteration });
    }
    return plan.mobileCount;
  }

  /** True once the budget is spent or the run is told to stop. Ask after evaluating, so that there is a plan. */
  isSpent(): boolean {
    return this.evaluations === this.#context.params.maxEvaluations || this.#context.shouldStop();
  }

  bestBarriers(): Int32Array[] {
    return this.#bestPlan.barriers();
  }
}

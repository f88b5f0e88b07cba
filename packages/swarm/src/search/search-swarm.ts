import type { Solution, SolveContext } from '@cordon/core';
import { Swarm, type Variant } from '../motion/swarm.ts';
import { Evaluator } from './evaluator.ts';
import type { DecoderParams, GravityParams } from './params.ts';

/** The steps of the paper's section 4.7. With neither part of the variant, this is plain GSA. */
export function searchSwarm(context: SolveContext<DecoderParams & GravityParams>, variant: Variant): Solution {
  const { graph, k, params, random, shouldStop } = context;
  const evaluator = new Evaluator(context);
  const swarm = new Swarm(graph.size + k, params, variant, random);
  let lastGain = 0;

  for (let iteration = 1; ; iteration++) {
    const bestBefore = evaluator.bestFitness;
    let spent = false;
    for (let agent = 0; agent < params.agents && !spent; agent++) {
      swarm.record(agent, evaluator.evaluate(swarm.positions[agent], iteration));
      spent = evaluator.isSpent();
    }
    if (evaluator.bestFitness < bestBefore) lastGain = iteration;
    if (spent || hasFinished(iteration, lastGain, params)) {
      return { barriers: evaluator.bestBarriers(), evaluations: evaluator.evaluations, iterations: iteration };
    }
    swarm.move(iteration, shouldStop);
  }
}

/** Section 4.6: stop at the maximum, or once past the minimum if the search has stalled. */
function hasFinished(
  iteration: number,
  lastGain: number,
  limits: Pick<GravityParams, 'maxIterations' | 'minIterations' | 'stallIterations'>,
): boolean {
  if (iteration >= limits.maxIterations) return true;
  return iteration >= limits.minIterations && iteration - lastGain >= limits.stallIterations;
}

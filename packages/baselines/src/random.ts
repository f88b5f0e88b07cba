import { defineSolver } from '@cordon/core';
import { declineSearch, decoderParams, Evaluator, PRIORITY_RANGE } from '@cordon/swarm';
import * as z from 'zod';

export const randomSolver = defineSolver({
  id: 'random',
  version: '1.0.0',
  description: "Fresh random priorities through pgsa's decoder: what the decoder finds with no swarm to steer it.",
  params: z.strictObject({
    ...decoderParams,
    maxEvaluations: z
      .int()
      .min(1)
      .default(25_000)
      .describe('How many plans to decode. The default is the most that pgsa decodes with its own defaults.'),
  }),
  declines: declineSearch,
  solve(context) {
    const { graph, k, random } = context;
    const evaluator = new Evaluator(context);
    const priorities = new Float64Array(graph.size + k);
    do {
      for (let node = 0; node < priorities.length; node++) priorities[node] = random() * PRIORITY_RANGE;
      evaluator.evaluate(priorities);
    } while (!evaluator.isSpent());
    return { barriers: evaluator.bestBarriers(), evaluations: evaluator.evaluations };
  },
});

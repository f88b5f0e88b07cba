import { barrierWeight, defineSolver, formatCount } from '@cordon/core';
import { greedyPlan } from '@cordon/swarm';
import * as z from 'zod';
import { Programme } from './programme.ts';

const MAX_VARIABLES = 1_100_000;

export const rsmnIlpSolver = defineSolver({
  id: 'rsmn-ilp',
  version: '1.0.0',
  description: "The paper's 0-1 programme (RSMN), solved by HiGHS.",
  params: z.strictObject({
    formulation: z
      .enum(['flow', 'paper'])
      .default('flow')
      .describe('One flow for all the barriers, or a variable per edge and barrier as the paper has it.'),
  }),
  declines(graph, k, { formulation }) {
    const variables = Programme.variableCount(graph, formulation === 'paper' ? k : 1);
    if (variables <= MAX_VARIABLES) return null;
    return `Its programme would have ${formatCount(variables)} variables, and it takes at most ${formatCount(MAX_VARIABLES)}. Use the exact solver.`;
  },
  async solve({ graph, k, params, report, shouldStop, remainingMs }) {
    let barriers: ArrayLike<number>[] = greedyPlan(graph, k, shouldStop).barriers();
    if (shouldStop()) return { barriers };
    const { default: loadHighs } = await import('highs');
    const highs = await loadHighs();
    const programme = new Programme(graph, k, params.formulation === 'paper' ? k : 1);
    const data = programme.model();
    highs.withModel({ ...data, integrality: new Int32Array(data.numCols).fill(1) }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.min(1e9, remainingMs() / 1000) });
      const { modelStatus } = model.run({ 6: (event) => void (shouldStop() && event.interrupt()) });
      if (modelStatus === highs.constants.modelStatus.optimal)
        barriers = programme.barriers(model.getSolution().colValue);
    });
    report({ best: barriers.reduce((sum, chain) => sum + barrierWeight(graph, chain), 0) });
    return { barriers };
  },
});

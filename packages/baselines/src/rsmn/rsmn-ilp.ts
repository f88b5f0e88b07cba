import { barrierWeight, defineSolver, formatCount } from '@cordon/core';
import { greedyPlan } from '@cordon/swarm';
import * as z from 'zod';
import { minimise } from './minimise.ts';
import { Programme } from './programme.ts';

/** WebAssembly gives HiGHS 2 GB. The simplex method takes about a kilobyte a variable, and branch and bound several. */
const MAX_VARIABLES = { flow: 1_100_000, paper: 300_000 };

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
    const variables = Programme.variableCount(graph, layersOf(formulation, k));
    const most = MAX_VARIABLES[formulation];
    if (variables <= most) return null;
    return `Its programme would have ${formatCount(variables)} variables, and it takes at most ${formatCount(most)}. Use the exact solver.`;
  },
  async solve({ graph, k, params, report, shouldStop, remainingMs }) {
    // Ours: the greedy plan is the first incumbent, so that there is one however early HiGHS is stopped.
    const start = greedyPlan(graph, k, shouldStop);
    let barriers: ArrayLike<number>[] = start.barriers();
    let best = start.mobileCount;
    report({ best });
    if (shouldStop()) return { barriers };

    const programme = new Programme(graph, k, layersOf(params.formulation, k));
    const onIncumbent = (solution: Float64Array): void => {
      const found = programme.barriers(solution);
      const mobileCount = found.reduce((sum, chain) => sum + barrierWeight(graph, chain), 0);
      if (mobileCount >= best) return;
      barriers = found;
      best = mobileCount;
      report({ best });
    };
    await minimise(programme.model(), { onIncumbent, shouldStop, remainingMs });
    return { barriers };
  },
});

function layersOf(formulation: 'flow' | 'paper', k: number): number {
  return formulation === 'paper' ? k : 1;
}

import type { ComparedScenario, ComparedSolver, ComparisonRow } from '@cordon/stats';
import { builder } from '../graphql/builder.ts';
import { type Properties, record } from '../graphql/fields.ts';

/** In @cordon/stats a scenario's id is that of its version. */
export type PlacedScenario = ComparedScenario & { readonly versionId: string; readonly version: number };
export type PlacedRow = Omit<ComparisonRow, 'scenario'> & { readonly scenario: PlacedScenario };

export const ComparedScenarioType = record<PlacedScenario>('ComparedScenario', 'One version of a scenario.', {
  id: ['ID', "The scenario's id. Two versions of it share this; `versionId` tells them apart."],
  versionId: ['ID', "The version's id."],
  version: ['Int', "The version's number."],
  name: ['String', "The scenario's name."],
  label: ['String', 'Unique here: the name, and what tells it from others of that name.'],
  sensorCount: ['Int', 'Its sensors.'],
  k: ['Int', 'How many barriers are wanted.'],
  optimum: ['Int', 'Null when it is infeasible, or no run got as far as a bound.', 'nullable'],
  infeasible: ['Boolean', 'Whether it has no plan.'],
});

const outcomes: Properties<Pick<ComparedSolver, keyof ComparedSolver & keyof ComparisonRow>> = {
  runs: ['Int', 'Runs that have ended: solved, infeasible, failed, declined or cancelled.'],
  solved: ['Int', 'Runs with a plan.'],
  infeasible: ['Int', 'Runs on a scenario that has no plan.'],
  failed: ['Int', 'Runs that failed.'],
  declined: ['Int', 'Runs that the solver would not take.'],
  cancelled: ['Int', 'Runs that were cancelled.'],
  optimal: ['Int', 'Runs that reached the proven optimum.'],
  optimalRate: ['Float', '`optimal` over the runs on feasible scenarios that were not cancelled.', 'nullable'],
  selfReported: ['Int', 'Runs whose time is self-reported.'],
  decoder: ['String', 'The decoder of a swarm solver.', 'nullable'],
  meanGap: ['Float', 'Mobiles above the optimum, as a fraction of it: 0.03 is 3%.', 'nullable'],
  meanSolveMs: ['Float', "The mean of the solver's time.", 'nullable'],
};

export const ComparedSolverType = record<ComparedSolver>(
  'ComparedSolver',
  'One setting over all scenarios, each of which weighs the same. `meanGap` by `meanSolveMs` is quality against time.',
  {
    label: ['String', 'Unique here, and the value of every `solver` field: the id, and what tells its settings apart.'],
    version: ['String', "The solver's version."],
    params: ['JSON', 'The parameters.'],
    meanRank: ['Float', 'Over the scenarios that every solver ran; 1 is best.', 'nullable'],
    ...outcomes,
  },
);

builder.objectField(ComparedSolverType, 'solverId', (t) => t.exposeString('id', { description: "The solver's id." }));

export const RowType = record<PlacedRow>(
  'ComparisonRow',
  'One setting on one scenario. Figures are over its solved runs, in mobiles unless named otherwise; null without any.',
  {
    scenario: [ComparedScenarioType, 'The scenario.'],
    solver: ['String', 'The label of a `ComparedSolver`.'],
    rank: ['Float', 'Among the solvers on this scenario; 1 is best, and ties share the mean rank.', 'nullable'],
    best: ['Int', 'The fewest.', 'nullable'],
    worst: ['Int', 'The most.', 'nullable'],
    mean: ['Float', 'The mean.', 'nullable'],
    deviation: ['Float', 'The sample standard deviation; null with fewer than two.', 'nullable'],
    lowerQuartile: ['Float', 'The foot of a box plot.', 'nullable'],
    median: ['Float', 'The median.', 'nullable'],
    upperQuartile: ['Float', 'The top of a box plot.', 'nullable'],
    meanExcess: ['Float', 'Mobiles above the optimum.', 'nullable'],
    meanEvaluations: ['Float', 'The mean of the plans tried.', 'nullable'],
    meanIterations: ['Float', 'The mean of the iterations run.', 'nullable'],
    meanBestIteration: ['Float', 'The mean of the iteration that found the best plan.', 'nullable'],
    reasons: [['String'], 'Why runs failed or were declined: the commonest few reasons.'],
    ...outcomes,
  },
);

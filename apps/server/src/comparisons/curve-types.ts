import type { ConvergencePoint, GrowthPoint, ProfilePoint, TimeToTargetPoint } from '@cordon/stats';
import { builder } from '../graphql/builder.ts';
import { enumOf, record } from '../graphql/fields.ts';

const SOLVER: ['String', string] = ['String', 'The label of a `ComparedSolver`.'];

export const ConvergenceAxisType = enumOf<ConvergencePoint['axis']>('ConvergenceAxis', 'A measure of effort.', {
  evaluations: 'Plans tried.',
  iteration: 'Iterations.',
  ms: 'Milliseconds.',
});

export const ConvergenceType = record<ConvergencePoint>(
  'ConvergencePoint',
  'The best count so far over the runs of one row. Draw it as steps; it starts once the median run has a plan.',
  {
    solver: SOLVER,
    axis: [ConvergenceAxisType, 'What `x` measures.'],
    x: ['Float', 'The effort so far.'],
    lowerQuartile: ['Float', 'The foot of the band.'],
    median: ['Float', 'The line.'],
    upperQuartile: ['Float', 'The top of the band; null while too many runs have no plan.', 'nullable'],
  },
);

builder.objectField(ConvergenceType, 'versionId', (t) =>
  t.exposeID('scenarioId', { description: 'The `versionId` of a `ComparedScenario`.' }),
);

const GrowthAxisType = enumOf<GrowthPoint['axis']>('GrowthAxis', 'What grows.', {
  sensorCount: 'The number of sensors.',
  k: 'The number of barriers.',
});

export const GrowthType = record<GrowthPoint>('GrowthPoint', "A solver's means as one of n and k grows.", {
  solver: SOLVER,
  axis: [GrowthAxisType, 'Which of the two `x` is.'],
  fixed: ['Int', 'The other. Only series with two or more `x` appear.'],
  x: ['Int', 'The size.'],
  scenarios: ['Int', 'How many scenarios of this size the means are over.'],
  unsolved: ['Int', 'Runs of this size that failed or were declined, and are in none of the means.'],
  mean: ['Float', 'Mobiles.', 'nullable'],
  optimum: ['Float', 'The mean of the optima.', 'nullable'],
  meanGap: ['Float', 'As a fraction of the optimum.', 'nullable'],
  meanSolveMs: ['Float', "The solver's time.", 'nullable'],
});

export const TimeToTargetType = record<TimeToTargetPoint>('TimeToTargetPoint', 'A step of the ECDF of solve times.', {
  solver: SOLVER,
  targetGap: ['Float', '0, 0.05 or 0.1.'],
  ms: ['Float', 'The time.'],
  share: ['Float', "The share of the solver's runs that were within `targetGap` of the optimum by then."],
});

const ProfileMetricType = enumOf<ProfilePoint['metric']>('ProfileMetric', 'What a performance profile compares.', {
  mobiles: 'The mean of the mobiles.',
  time: 'The mean solve time, where every run of the solver reached the optimum.',
});

export const ProfileType = record<ProfilePoint>('ProfilePoint', 'A step of the performance profile.', {
  solver: SOLVER,
  metric: [ProfileMetricType, 'What is compared.'],
  ratio: ['Float', 'A multiple of the best figure on a scenario.'],
  share: ['Float', 'The share of scenarios on which the solver is within it.'],
});

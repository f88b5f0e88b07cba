import type { Clique, FriedmanTest, OverallTest, ScenarioTest } from '@cordon/stats';
import { builder } from '../graphql/builder.ts';
import { enumOf, type Properties, record } from '../graphql/fields.ts';

const FindingType = enumOf<OverallTest['finding']>('Finding', 'What a test shows.', {
  significant: 'The difference is unlikely to be chance.',
  inconclusive: 'It may be chance.',
  insufficient: 'There are too few samples to be sure of a difference, however large.',
});

const pair: Properties<Pick<OverallTest, keyof OverallTest & keyof ScenarioTest>> = {
  first: ['String', 'The label of one solver.'],
  second: ['String', 'The label of the other. Each pair appears once.'],
  statistic: ['Float', "Mann-Whitney's U of the first, or Wilcoxon's smaller rank sum."],
  p: ['Float', 'Two-sided.'],
  adjustedP: ['Float', 'Holm-corrected over the pairs of solvers.'],
  exact: ['Boolean', 'Whether `p` is exact, or from the normal approximation.'],
  finding: [FindingType, 'What it shows.'],
  better: ['String', 'The better solver, when the finding is significant.', 'nullable'],
};

export const ScenarioTestType = record<ScenarioTest>('ScenarioTest', 'Mann-Whitney on the runs of one scenario.', {
  ...pair,
  firstRuns: ['Int', 'Runs of the first.'],
  secondRuns: ['Int', 'Runs of the second.'],
  a12: ['Float', 'Vargha-Delaney: the chance that a run of the first needs fewer mobiles, ties counting half.'],
});

builder.objectField(ScenarioTestType, 'versionId', (t) =>
  t.exposeID('scenarioId', { description: 'The `versionId` of a `ComparedScenario`.' }),
);

export const OverallTestType = record<OverallTest>('OverallTest', 'Wilcoxon across the scenarios that both ran.', {
  ...pair,
  wins: ['Int', 'Scenarios where the first did better.'],
  ties: ['Int', 'Scenarios where they did the same.'],
  losses: ['Int', 'Scenarios where the first did worse.'],
});

export const FriedmanType = record<FriedmanTest>('FriedmanTest', "Friedman's test on the solvers' mean ranks.", {
  scenarios: ['Int', 'How many scenarios were ranked.'],
  statistic: ['Float', 'Its χ².'],
  degreesOfFreedom: ['Int', 'One fewer than the solvers.'],
  p: ['Float', 'The chance of such ranks among equal solvers.'],
  finding: [FindingType, 'What it shows.'],
  criticalDifference: ['Float', 'Nemenyi: mean ranks further apart than this differ significantly.'],
});

export const CliqueType = record<Clique>('Clique', 'A bar of the critical-difference diagram.', {
  solvers: [['String'], 'Solvers, best first, that the ranks cannot tell apart.'],
  fromRank: ['Float', 'The best mean rank among them.'],
  toRank: ['Float', 'The worst.'],
});

import type { ComparedScenario, ComparisonFormat, ConvergencePoint } from '@cordon/stats';
import { builder, COST } from '../graphql/builder.ts';
import { DownloadType } from '../graphql/download.ts';
import { enumOf, expose } from '../graphql/fields.ts';
import type { ComparedRuns } from './compared-runs.ts';
import { ConvergenceAxisType, ConvergenceType, GrowthType, ProfileType, TimeToTargetType } from './curve-types.ts';
import { CliqueType, FriedmanType, OverallTestType, ScenarioTestType } from './significance-types.ts';
import { ComparedScenarioType, ComparedSolverType, type PlacedScenario, RowType } from './summary-types.ts';
import type { Findings } from './tasks.ts';

const FormatType = enumOf<ComparisonFormat>('ComparisonFormat', 'What a comparison can be saved as.', {
  csv: 'A row for each solver and scenario.',
  latex: 'Tables for a paper.',
  markdown: 'Tables for a page.',
  json: 'Everything.',
  table: 'Plain text, as the command line prints it.',
});

export const ComparisonType = builder.objectRef<ComparedRuns>('Comparison').implement({
  description: 'Everything that can be said of the runs that have ended. Versions and settings are never pooled.',
  access: 'parent',
});

expose<ComparedRuns, Findings>(
  ComparisonType,
  {
    verdict: ['String', 'One plain sentence on who won and how surely.'],
    winner: ['String', 'The solver shown to beat every other, if there is one.', 'nullable'],
    notes: [['String'], 'What a reader must know: failures, self-reported times, scenarios left unranked.'],
    runCount: ['Int', 'The runs compared.'],
    alpha: ['Float', 'The significance level of every test.'],
    solvers: [[ComparedSolverType], 'In order of first appearance.'],
    scenarioTests: [[ScenarioTestType], 'Pairs of solvers on each scenario.'],
    overallTests: [[OverallTestType], 'Pairs of solvers over all scenarios. Empty with a single scenario.'],
    friedman: [FriedmanType, 'Null without two solvers and two ranked scenarios.', 'nullable'],
    cliques: [[CliqueType], 'The bars of the critical-difference diagram.'],
    growth: [[GrowthType], 'Growth with n and with k.'],
    timeToTarget: [[TimeToTargetType], 'The ECDF of the time to come near the optimum.'],
    profile: [[ProfileType], 'The performance profiles.'],
  },
  (runs) => runs.findings(),
);

async function placer(runs: ComparedRuns): Promise<(scenario: ComparedScenario) => PlacedScenario> {
  const versions = new Map((await runs.snapshot()).scenarios.map((version) => [version.id, version]));
  return (scenario) => {
    const { id: versionId, scenarioId: id, version } = versions.get(scenario.id)!;
    return { ...scenario, id, versionId, version };
  };
}

builder.objectFields(ComparisonType, (t) => ({
  unfinished: t.int({
    description: 'Runs that are left out because they have not ended yet.',
    resolve: async (runs) => (await runs.snapshot()).unfinished,
  }),
  scenarios: t.field({
    type: [ComparedScenarioType],
    description: 'In order of first appearance.',
    resolve: async (runs) => (await runs.findings()).scenarios.map(await placer(runs)),
  }),
  rows: t.field({
    type: [RowType],
    description: 'By scenario, then by solver.',
    resolve: async (runs) => {
      const place = await placer(runs);
      return (await runs.findings()).rows.map((row) => ({ ...row, scenario: place(row.scenario) }));
    },
  }),
  convergence: t.field({
    type: [ConvergenceType],
    cost: COST.compute,
    description: 'Convergence bands. With many scenarios, ask for one at a time.',
    args: {
      versionId: t.arg.id({ description: 'Only on this scenario version.' }),
      axis: t.arg({ type: ConvergenceAxisType, description: 'Only against this.' }),
    },
    resolve: async (runs, { versionId, axis }) =>
      [...(await runs.findings()).convergence]
        .filter(([id]) => id === (versionId ?? id))
        .flatMap(([, text]): ConvergencePoint[] => JSON.parse(text))
        .filter((point) => point.axis === (axis ?? point.axis)),
  }),
  export: t.field({
    type: DownloadType,
    cost: COST.compute,
    description: 'The comparison as a file.',
    args: { format: t.arg({ type: FormatType, required: true, description: 'The kind of file.' }) },
    resolve: (runs, { format }) => runs.export(format),
  }),
}));

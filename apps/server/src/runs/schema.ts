import type { PlanFormat } from '@cordon/formats';
import type { Run, ScenarioVersion } from '@cordon/store';
import { exposeOrigin } from '../accounts/types.ts';
import { ExperimentType, loadExperiment } from '../experiments/types.ts';
import { present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { download, DownloadType } from '../graphql/download.ts';
import { refusal } from '../graphql/errors.ts';
import { enumOf, expose } from '../graphql/fields.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { watch } from '../graphql/watch.ts';
import { loadVersion, scenarioOf, ScenarioType, VersionType } from '../scenarios/types.ts';
import { readDocument } from '../scenarios/versions.ts';
import { exposeTeam } from '../teams/types.ts';
import { loadResult, loadTrace } from './outputs.ts';
import { findRun, hasFinished, loadRun, RelocateType, RunStateType, RunType, StatusType } from './types.ts';

const PlanFormatType = enumOf<PlanFormat>('PlanFormat', 'What a plan can be saved as.', {
  json: 'The result document.',
  csv: 'A work order: who moves where.',
  geojson: 'A map. It needs a scenario that was imported from degrees.',
  svg: 'A picture.',
});

function versionOf(context: Context, run: Run): Promise<ScenarioVersion> {
  return present(loadVersion(context, run.scenarioVersionId));
}

exposeTeam(RunType);
exposeOrigin(RunType);
expose(RunType, {
  id: ['ID', 'Its id.'],
  state: [RunStateType, 'How far it has come.'],
  groupId: ['ID', 'Shared by the repeats of one solver setting on one scenario.'],
  repeat: ['Int', 'Its place among those repeats, from 0.'],
  notes: ['String', 'Free text.'],
  tags: [['String'], 'Words to find it by.'],
  solver: ['String', "The solver's id."],
  solverVersion: ['String', "The solver's version."],
  params: ['JSON', 'The parameters, with defaults filled in.'],
  seed: ['Int', 'The same seed gives the same plan.'],
  timeLimitSeconds: ['Float', "Null for the worker's own limit.", 'nullable'],
  relocate: [RelocateType, 'How mobiles are sent to targets.'],
  certificate: ['Boolean', 'Whether the result carries the proof of its bound.'],
  selfReported: ['Boolean', 'Solved elsewhere and recorded here: the plan is verified, the time is not.'],
  crashes: ['Int', 'How many workers died while they had it.'],
  worker: ['String', 'The worker that has or had it.', 'nullable'],
  cordonVersion: ['String', 'The version of Cordon that solved or scored it.', 'nullable'],
  startedAt: ['DateTime', 'When a worker took it.', 'nullable'],
  finishedAt: ['DateTime', 'When it ended.', 'nullable'],
  failure: ['String', 'Why it failed.', 'nullable'],
  declined: ['Boolean', 'Whether it failed because the solver would not take the scenario.'],
  status: [StatusType, 'Null until it succeeds.', 'nullable'],
  mobileCount: ['Int', 'The mobiles that its plan needs.', 'nullable'],
  lowerBound: ['Int', 'The proven optimum.', 'nullable'],
  gap: ['Int', '`mobileCount` less `lowerBound`, in mobiles.', 'nullable'],
  solveMs: ['Float', "The solver's own time, in milliseconds.", 'nullable'],
  evaluations: ['Float', 'How many plans the solver tried, if it counts them.', 'nullable'],
  iterations: ['Int', 'How many iterations it ran, if it counts them.', 'nullable'],
  bestIteration: ['Int', 'The iteration that found its best plan.', 'nullable'],
});

builder.objectFields(RunType, (t) => ({
  scenarioVersion: t.field({
    type: VersionType,
    description: 'The exact version that it solves.',
    resolve: (run, _args, context) => versionOf(context, run),
  }),
  scenario: t.field({
    type: ScenarioType,
    description: 'The scenario of that version.',
    resolve: async (run, _args, context) => scenarioOf(context, await versionOf(context, run)),
  }),
  experiment: t.field({
    type: ExperimentType,
    nullable: true,
    description: 'The experiment that it is part of.',
    resolve: ({ experimentId }, _args, context) => loadExperiment(context, experimentId),
  }),
  rerunOf: t.field({
    type: RunType,
    nullable: true,
    description: 'The run that it repeats.',
    resolve: ({ rerunOfId }, _args, context) => loadRun(context, rerunOfId),
  }),
  result: t.field({
    type: 'JSON',
    nullable: true,
    cost: COST.read,
    description: 'The `cordon.result/1` document; null until it succeeds.',
    resolve: ({ id, state }, _args, context) => (state === 'SUCCEEDED' ? loadResult(context, id) : null),
  }),
  trace: t.field({
    type: 'JSON',
    cost: COST.read,
    description: 'A list of `{ evaluations, iteration, ms, best }`, one per improvement. It grows during the run.',
    resolve: async ({ id }, _args, context) => (await loadTrace(context, id)) ?? [],
  }),
  export: t.field({
    type: DownloadType,
    cost: COST.compute,
    description: 'The plan as a file. `CONFLICT` unless the run has succeeded.',
    args: { format: t.arg({ type: PlanFormatType, required: true, description: 'The kind of file.' }) },
    resolve: async (run, { format }, context) => {
      const result = await loadResult(context, run.id);
      if (!result) throw refusal('CONFLICT', `This run is ${run.state}, so it has no plan to save.`);
      const version = await versionOf(context, run);
      const text = await context.threads.run(
        'exportPlan',
        format,
        await readDocument(context.store, version),
        result.text,
      );
      return download(`${(await scenarioOf(context, version)).name} ${run.solver} ${run.seed}`, format, text);
    },
  }),
}));

builder.queryField('run', (t) =>
  t.field({
    type: RunType,
    access: 'VIEW',
    description: 'A run of one of your teams.',
    args: idArgument('run'),
    resolve: (_root, { id }, context) => findRun(context, id),
  }),
);

builder.subscriptionField('runChanged', (t) =>
  t.field({
    type: RunType,
    access: 'VIEW',
    description: 'The run now, and again whenever its state or trace changes. It completes when the run ends.',
    args: idArgument('run'),
    subscribe: (_root, { id }, context) =>
      watch(context, {
        read: () => findRun(context, id),
        isTouchedBy: ({ runId, experimentId }, run) => (runId ? runId === id : experimentId === run.experimentId),
        isFinal: hasFinished,
        pauseMs: 50,
      }),
    resolve: (run: Run) => run,
  }),
);

import { enterTeam } from '../access/find.ts';
import { builder, COST } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { badInput, notFound } from '../graphql/errors.ts';
import { annotationFields, idArgument } from '../graphql/shared-inputs.ts';
import { readLabels } from '../graphql/text-input.ts';
import { createOnce, idempotencyField } from '../runs/idempotency.ts';
import { planOptionFields, timeLimitField } from '../runs/settings.ts';
import { findLatestVersion, findVersion } from '../scenarios/types.ts';
import { checkSize, prepareExperiment } from './design.ts';
import { ExperimentType, findExperiment } from './types.ts';

const SettingInput = builder.inputType('SolverSettingInput', {
  description: 'A solver and its parameters.',
  fields: (t) => ({
    solver: t.string({ required: true, description: 'An id from `solvers`.' }),
    params: t.field({ type: 'JSON', description: "An object that fits the solver's `paramsSchema`." }),
  }),
});

const StartInput = builder.inputType('StartExperimentInput', {
  description: 'A new experiment.',
  fields: (t) => ({
    teamId: t.id({ required: true, description: 'The team that it, and its scenarios, belong to.' }),
    name: t.string({ required: true, description: 'Its name.' }),
    scenarioIds: t.idList({ description: 'Scenarios, each at its latest version.' }),
    scenarioVersionIds: t.idList({ description: 'Exact versions, besides or instead.' }),
    solvers: t.field({ type: [SettingInput], required: true, description: 'The settings to compare.' }),
    repeats: t.int({ required: true, defaultValue: 10, description: 'Runs of each setting on each scenario.' }),
    seed: t.int({ description: "The master seed, from which each repeat's derives; 1 by default." }),
    timeLimitSeconds: timeLimitField(t),
    ...planOptionFields(t),
    ...annotationFields(t),
    idempotencyKey: idempotencyField(t),
  }),
});

const UpdateInput = builder.inputType('UpdateExperimentInput', {
  description: 'Changes to what is said of an experiment. What is left out stays as it is.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The experiment.' }),
    name: t.string({ description: 'Its name.' }),
    ...annotationFields(t),
  }),
});

async function chosenVersionIds(context: Context, input: typeof StartInput.$inferInput): Promise<string[]> {
  const [scenarioIds, versionIds] = [input.scenarioIds ?? [], input.scenarioVersionIds ?? []];
  checkSize(scenarioIds.length + versionIds.length, input);
  const versions = await Promise.all([
    ...scenarioIds.map((id) => findLatestVersion(context, id, 'VIEW')),
    ...versionIds.map((id) => findVersion(context, id, 'VIEW')),
  ]);
  if (versions.some(({ teamId }) => teamId !== input.teamId)) throw notFound('scenario');
  const ids = new Set(versions.map(({ id }) => id));
  if (ids.size < versions.length) throw badInput(['scenarioIds'], 'a scenario is listed twice. Remove one.');
  return [...ids];
}

builder.mutationFields((t) => ({
  startExperiment: t.field({
    type: ExperimentType,
    access: 'RUN',
    cost: COST.compute,
    description: 'Queues every run of an experiment, or none.',
    args: { input: t.arg({ type: StartInput, required: true, description: 'The experiment.' }) },
    resolve: async (_root, { input }, context) => {
      const author = enterTeam(context, input.teamId);
      const id = await createOnce(context.store, { ...author, operation: 'startExperiment', input }, async () =>
        prepareExperiment(context, author, await chosenVersionIds(context, input), input),
      );
      return findExperiment(context, id);
    },
  }),
  cancelExperiment: t.field({
    type: ExperimentType,
    access: 'RUN',
    description: 'Stops the runs that have not ended. The others stay.',
    args: idArgument('experiment'),
    resolve: async (_root, { id }, context) => {
      const experiment = await findExperiment(context, id);
      await context.store.queue.cancel({ experimentId: experiment.id });
      return experiment;
    },
  }),
  updateExperiment: t.field({
    type: ExperimentType,
    access: 'RUN',
    description: "Sets an experiment's name, notes or tags.",
    args: { input: t.arg({ type: UpdateInput, required: true, description: 'The changes.' }) },
    resolve: async (_root, { input }, context) => {
      const { id } = await findExperiment(context, input.id);
      return context.store.prisma.experiment.update({ where: { id }, data: readLabels(input) });
    },
  }),
}));

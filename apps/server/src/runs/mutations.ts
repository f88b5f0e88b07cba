import type { Run, ScenarioVersion } from '@cordon/store';
import { enterTeam } from '../access/find.ts';
import { present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { badInput } from '../graphql/errors.ts';
import { annotationFields, idArgument } from '../graphql/shared-inputs.ts';
import { readLabels } from '../graphql/text-input.ts';
import { offeredSolvers } from '../installation/solvers.ts';
import { findChosenVersion, versionChoice } from '../scenarios/types.ts';
import { createOnce, IDEMPOTENCY, idempotencyField, type Request } from './idempotency.ts';
import { prepareRuns } from './queue-runs.ts';
import { planOptionFields, readRunOptions, resolveSetting, type RunOptionsInput, timeLimitField } from './settings.ts';
import { findRun, loadRun, RunType } from './types.ts';

const StartInput = builder.inputType('StartRunInput', {
  description: 'A new run.',
  fields: (t) => ({
    ...versionChoice(t),
    solver: t.string({ required: true, defaultValue: 'exact', description: 'An id from `solvers`.' }),
    params: t.field({ type: 'JSON', description: "An object that fits the solver's `paramsSchema`." }),
    seed: t.int({ description: '1 by default.' }),
    timeLimitSeconds: timeLimitField(t),
    ...planOptionFields(t),
    ...annotationFields(t),
    idempotencyKey: idempotencyField(t),
  }),
});

const UpdateInput = builder.inputType('UpdateRunInput', {
  description: 'Changes to what is said of a run. What is left out stays as it is.',
  fields: (t) => ({ id: t.id({ required: true, description: 'The run.' }), ...annotationFields(t) }),
});

type Wanted = RunOptionsInput & { solver: string; params?: unknown; notes?: string | null; tags?: string[] | null };

async function startRun(
  context: Context,
  request: Request,
  wanted: Wanted,
  origin: { scenarioVersionId: ScenarioVersion['id']; rerunOfId?: string },
): Promise<Run> {
  const id = await createOnce(context.store, request, async () => {
    const { seed, ...options } = readRunOptions(context, wanted);
    const setting = resolveSetting(await offeredSolvers(context.store), wanted);
    const shared = { ...enterTeam(context, request.teamId), ...options, ...readLabels(wanted), ...origin };
    return prepareRuns(context.store, shared, [{ ...setting, ...origin, seeds: [seed] }]);
  });
  return present(loadRun(context, id));
}

builder.mutationFields((t) => ({
  startRun: t.field({
    type: RunType,
    access: 'RUN',
    cost: COST.read,
    description: 'Queues a run.',
    args: { input: t.arg({ type: StartInput, required: true, description: 'The run.' }) },
    resolve: async (_root, { input }, context) => {
      const { id: scenarioVersionId, teamId } = await findChosenVersion(context, input);
      return startRun(context, { teamId, operation: 'startRun', input }, input, { scenarioVersionId });
    },
  }),
  rerun: t.field({
    type: RunType,
    access: 'RUN',
    cost: COST.read,
    description: "Queues a new run with a run's version, settings, seed and tags, and the solver as it is now.",
    args: { ...idArgument('run'), idempotencyKey: t.arg.string({ description: IDEMPOTENCY }) },
    resolve: async (_root, input, context) => {
      const run = await findRun(context, input.id);
      if (run.selfReported)
        throw badInput(['id'], 'this run was solved elsewhere. Solve it there, and record it again.');
      const { teamId, scenarioVersionId, id: rerunOfId } = run;
      const wanted = { ...run, notes: '' } as Wanted;
      return startRun(context, { teamId, operation: 'rerun', input }, wanted, { scenarioVersionId, rerunOfId });
    },
  }),
  cancelRun: t.field({
    type: RunType,
    access: 'RUN',
    description: 'Stops a run, in whichever worker has it. One that has ended stays as it is.',
    args: idArgument('run'),
    resolve: async (_root, { id }, context) => {
      await context.store.queue.cancel({ runId: (await findRun(context, id)).id });
      return findRun(context, id);
    },
  }),
  updateRun: t.field({
    type: RunType,
    access: 'RUN',
    description: "Sets a run's notes or tags.",
    args: { input: t.arg({ type: UpdateInput, required: true, description: 'The changes.' }) },
    resolve: async (_root, { input }, context) => {
      const { id } = await findRun(context, input.id);
      return context.store.prisma.run.update({ where: { id }, data: readLabels(input) });
    },
  }),
}));

import { present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';
import { writeJson } from '../graphql/json-text.ts';
import { annotationFields } from '../graphql/shared-inputs.ts';
import { findChosenVersion, versionChoice } from '../scenarios/types.ts';
import { readDocument } from '../scenarios/versions.ts';
import { createOnce, idempotencyField } from './idempotency.ts';
import { prepareRecord } from './record.ts';
import { planOptionFields } from './settings.ts';
import { loadRun, RunType } from './types.ts';

const RecordInput = builder.inputType('RecordRunInput', {
  description: 'A plan that was computed elsewhere.',
  fields: (t) => ({
    ...versionChoice(t),
    solver: t.string({ required: true, description: 'Your name for the solver.' }),
    solverVersion: t.string({ description: '"unknown" by default.' }),
    params: t.field({ type: 'JSON', description: 'An object. Runs with different parameters are never pooled.' }),
    seed: t.int({ description: 'The seed that it used; 1 by default.' }),
    barriers: t.field({
      type: t.listRef(t.listRef('String')),
      required: true,
      description: 'k lists of sensor ids, each from left to right. An empty one is a direct barrier.',
    }),
    solveMs: t.float({ required: true, description: 'How long it took. This is marked as self-reported.' }),
    evaluations: t.float({ description: 'How many plans it tried.' }),
    iterations: t.int({ description: 'How many iterations it ran.' }),
    ...planOptionFields(t),
    ...annotationFields(t),
    idempotencyKey: idempotencyField(t),
  }),
});

builder.mutationField('recordRun', (t) =>
  t.field({
    type: RunType,
    access: 'RUN',
    cost: COST.compute,
    description: 'Verifies and scores a plan, and stores it as a run. A false plan is `BAD_USER_INPUT`.',
    args: { input: t.arg({ type: RecordInput, required: true, description: 'The plan.' }) },
    resolve: async (_root, { input }, context) => {
      const version = await findChosenVersion(context, input);
      const request = { teamId: version.teamId, operation: 'recordRun', input };
      return present(
        loadRun(context, await createOnce(context.store, request, () => prepareRecord(context, version, input))),
      );
    },
  }),
);

const VerifyInput = builder.inputType('VerifyResultInput', {
  description: 'A saved result, and what it claims to solve.',
  fields: (t) => ({
    ...versionChoice(t),
    result: t.field({ type: 'JSON', required: true, description: 'A `cordon.result/1` document.' }),
  }),
});

const VerdictType = record<{ holds: boolean; faults: string[] }>('Verification', 'What `cordon verify` finds.', {
  holds: ['Boolean', 'Whether the barriers, counts, moves and bound are all true.'],
  faults: [['String'], 'The first few faults.'],
});

builder.queryField('verifyResult', (t) =>
  t.field({
    type: VerdictType,
    access: 'VIEW',
    cost: COST.compute,
    description: 'Checks a result against a scenario, trusting nothing in it. Nothing is stored.',
    args: { input: t.arg({ type: VerifyInput, required: true, description: 'The result.' }) },
    resolve: async (_root, { input }, context) => {
      const scenario = await readDocument(context.store, await findChosenVersion(context, input));
      const faults = await context.threads.run('findFaults', scenario, writeJson(input.result));
      return { holds: faults.length === 0, faults };
    },
  }),
);

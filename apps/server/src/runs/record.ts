import { validate } from '@cordon/core';
import { cordonVersion, type Prisma, resultColumns, type ScenarioVersion } from '@cordon/store';
import { v7 as newId } from 'uuid';
import * as z from 'zod';
import { enterTeam } from '../access/find.ts';
import type { Context } from '../graphql/context.ts';
import { given } from '../graphql/given.ts';
import { readLabels } from '../graphql/text-input.ts';
import { readDocument } from '../scenarios/versions.ts';
import type { Creation } from './idempotency.ts';
import { readParams, readRunOptions, type RunOptionsInput } from './settings.ts';

const claimSchema = z.object({
  solver: z.string().trim().min(1).max(64),
  solverVersion: z.string().trim().min(1).max(64).default('unknown'),
  solveMs: z.number().min(0).max(1e12),
  evaluations: z.int().min(0).optional(),
  iterations: z.int().min(0).optional(),
});

type Claim = RunOptionsInput & {
  barriers: string[][];
  params?: unknown;
  notes?: string | null;
  tags?: string[] | null;
};

/** Verifies and scores a plan from elsewhere, which makes a run that has already succeeded. */
export async function prepareRecord(context: Context, version: ScenarioVersion, input: Claim): Promise<Creation> {
  const { store, threads } = context;
  const { solver, solverVersion, ...effort } = validate(claimSchema, given(input));
  const { seed, relocate, certificate } = readRunOptions(context, input);
  const labels = readLabels(input);
  const settings = { solver, params: readParams(input.params) as Prisma.JsonObject, seed, relocate, certificate };
  const plan = { ...settings, ...effort, version: solverVersion, barriers: input.barriers };
  const { text, figures } = await threads.run('scoreForeignPlan', await readDocument(store, version), plan);

  const id = newId();
  const data: Prisma.RunCreateManyInput = {
    ...enterTeam(context, version.teamId),
    ...settings,
    ...labels,
    ...resultColumns(figures),
    id,
    groupId: id,
    scenarioVersionId: version.id,
    solverVersion,
    selfReported: true,
    state: 'SUCCEEDED',
    cordonVersion,
    finishedAt: new Date(),
  };
  return {
    id,
    async write(transaction) {
      await transaction.run.createMany({ data });
      await transaction.$executeRaw`INSERT INTO "RunOutput" ("runId", result) VALUES (${id}::uuid, ${text}::json)`;
      await store.events.publish('runs', { runId: id, experimentId: null, teamId: version.teamId }, transaction);
    },
  };
}

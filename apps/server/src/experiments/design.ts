import { isDeepStrictEqual } from 'node:util';
import { deriveSeed, validate } from '@cordon/core';
import type { Prisma } from '@cordon/store';
import { v7 as newId } from 'uuid';
import * as z from 'zod';
import type { Author } from '../access/find.ts';
import { badInput, below } from '../graphql/errors.ts';
import { readLabels } from '../graphql/text-input.ts';
import { offeredSolvers } from '../installation/solvers.ts';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import type { Creation } from '../runs/idempotency.ts';
import { prepareRuns } from '../runs/queue-runs.ts';
import { readRunOptions, resolveSetting, type RunOptionsInput, type SolverSetting } from '../runs/settings.ts';
import type { Services } from '../services.ts';

export interface Design extends RunOptionsInput {
  readonly name: string;
  readonly notes?: string | null;
  readonly tags?: string[] | null;
  readonly solvers: readonly { readonly solver: string; readonly params?: unknown }[];
  readonly repeats: number;
}

/** Cheap, so it can come before the scenarios are even looked up. */
export function checkSize(scenarioCount: number, { solvers, repeats }: Design): void {
  if (scenarioCount === 0) throw badInput(['scenarioIds'], 'name at least one.');
  if (solvers.length === 0) throw badInput(['solvers'], 'name at least one.');
  validate(z.int().min(1), repeats, ['repeats']);
  refuseAbove(API_LIMITS.settingsPerExperiment, solvers.length, ['solvers'], (value, limit) => {
    return `there are ${value}, above the limit of ${limit}. Split the experiment.`;
  });
  refuseAbove(API_LIMITS.runsPerExperiment, scenarioCount * solvers.length * repeats, ['repeats'], (value, limit) => {
    return `that makes ${value} runs, above the limit of ${limit}. Ask for fewer, or split the experiment.`;
  });
}

/** Each repeat has the seed that `cordon compare` gives it, so the two find the same plans. */
export async function prepareExperiment(
  services: Services,
  author: Author,
  versionIds: readonly string[],
  design: Design,
): Promise<Creation> {
  const { seed, ...options } = readRunOptions(services, design);
  const { name = design.name, notes, tags } = readLabels(design);
  const settings = await resolveSettings(services, design);
  const seeds = Array.from({ length: design.repeats }, (_, repeat) => deriveSeed(seed, repeat));

  const id = newId();
  const groups = versionIds.flatMap((scenarioVersionId) =>
    settings.map((setting) => ({ ...setting, scenarioVersionId, seeds })),
  );
  const runs = prepareRuns(services.store, { ...author, ...options, tags, experimentId: id }, groups);
  const solverSettings = settings as unknown as Prisma.JsonArray;
  const data = { ...author, id, name, notes, tags, solverSettings, repeats: design.repeats, seed };
  return {
    id,
    async write(transaction) {
      await transaction.experiment.createMany({ data });
      await runs.write(transaction);
    },
  };
}

async function resolveSettings({ store }: Services, { solvers }: Design): Promise<SolverSetting[]> {
  const offered = await offeredSolvers(store);
  const settings = solvers.map((wanted, index) => below(['solvers', index], () => resolveSetting(offered, wanted)));
  // The same seeds would give the same runs, and counting them twice would overstate every significance.
  const repeated = settings.findIndex(
    (setting, index) => settings.findIndex((other) => isDeepStrictEqual(other, setting)) < index,
  );
  if (repeated < 0) return settings;
  throw badInput(['solvers', repeated], 'is listed twice with the same parameters. Remove one, or change a parameter.');
}

import type { Store, Transaction } from '@cordon/store';
import { v7 as newId } from 'uuid';
import type { Author } from '../access/find.ts';
import type { Labels } from '../graphql/text-input.ts';
import type { Creation } from './idempotency.ts';
import type { RunOptions, SolverSetting } from './settings.ts';

/** Runs of one solver setting on one version: one for each seed. */
export interface Repeats extends SolverSetting {
  readonly scenarioVersionId: string;
  readonly seeds: readonly number[];
}

type Shared = Author &
  Omit<RunOptions, 'seed'> &
  Pick<Labels, 'notes' | 'tags'> & { readonly experimentId?: string; readonly rerunOfId?: string };

/** Runs and their jobs, to be written together. The id is the first run's. */
export function prepareRuns(store: Store, shared: Shared, groups: readonly Repeats[]): Creation {
  const { teamId, createdById, experimentId, rerunOfId, notes = '', tags = [] } = shared;
  const batches = groups.map((group) => ({ ...group, ids: group.seeds.map(() => newId()) }));
  const jobs = batches.flatMap(({ ids, solver, solverVersion }) =>
    ids.map((id) => ({ id, teamId, solver, solverVersion })),
  );

  async function write(transaction: Transaction): Promise<void> {
    // Postgres multiplies the rows out. Prisma's createMany would spend seconds of the event loop on a large experiment.
    await transaction.$executeRaw`
      INSERT INTO "Run" (
        id, "groupId", repeat, seed, "scenarioVersionId", solver, "solverVersion", params,
        "teamId", "createdById", "experimentId", "rerunOfId", notes, tags, "timeLimitSeconds", relocate, certificate)
      SELECT id, ids[1], place - 1, seed, "scenarioVersionId", solver, "solverVersion", params,
        ${teamId}::uuid, ${createdById}::uuid, ${experimentId ?? null}::uuid, ${rerunOfId ?? null}::uuid,
        ${notes}, ${tags}::text[], ${shared.timeLimitSeconds}::float8, ${shared.relocate}, ${shared.certificate}
      FROM json_to_recordset(${JSON.stringify(batches)}::json) AS batch (
        ids uuid[], seeds int[], "scenarioVersionId" uuid, solver text, "solverVersion" text, params jsonb),
      unnest(ids, seeds) WITH ORDINALITY AS run (id, seed, place)`;
    await store.queue.enqueue(transaction, jobs);
  }
  return { id: jobs[0].id, write };
}

import type { Db, PgBoss } from 'pg-boss';
import { notifyRunChange, notifyWorkers, RUN_ID_UNLESS_IN_EXPERIMENT } from '../notices/channels.ts';
import { QUEUE, solverGroup } from './jobs.ts';

export interface QueuedRun {
  readonly id: string;
  readonly teamId: string;
  readonly solver: string;
  readonly solverVersion: string;
}

// Fair queuing. Each waiting run has a turn, and the lowest turn goes first. A lane's runs take consecutive turns,
// from the one now being served or from after the lane's last, so lanes alternate however long each is. Every team has
// two: one for batches, and one for single runs, which therefore do not wait for the team's own experiment either.
// pg-boss serves the highest priority first, so a job's priority is its turn, negated.
const WAITING = `FROM pgboss.job WHERE name = '${QUEUE}' AND state < 'active'`;
const FIRST_PRIORITY = `
  SELECT coalesce(least(
    (SELECT priority ${WAITING} AND NOT blocked ORDER BY priority DESC LIMIT 1),
    (SELECT priority - 1 ${WAITING} AND singleton_key = $1 ORDER BY created_on DESC, priority LIMIT 1)
  ), 0) AS priority,
  ${notifyWorkers('queued')}::text AS woken,
  (SELECT count(${notifyRunChange(RUN_ID_UNLESS_IN_EXPERIMENT)})::int FROM "Run" WHERE id = $2::uuid) AS announced`;

/** Writes the jobs of runs that are already written. With both in one transaction, neither can be without the other. */
export async function enqueue(boss: PgBoss, transaction: Db, runs: readonly QueuedRun[]): Promise<void> {
  for (const [teamId, ofTeam] of Map.groupBy(runs, (run) => run.teamId)) {
    const lane = `${teamId}/${ofTeam.length > 1 ? 'batches' : 'singles'}`;
    const { rows } = await transaction.executeSql(FIRST_PRIORITY, [lane, ofTeam[0].id]);
    const [{ priority }] = rows as { priority: number }[];
    const jobs = ofTeam.map(({ id, solver, solverVersion }, place) => ({
      id,
      priority: priority - place,
      // On a standard queue this key constrains nothing. It is a label that pg-boss keeps an index on.
      singletonKey: lane,
      group: { id: solverGroup(solver, solverVersion) },
    }));
    await boss.insert(QUEUE, jobs, { db: transaction });
  }
}

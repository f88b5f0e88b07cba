import { notifyRunChange, notifyWorkers } from '../notices/channels.ts';
import { type Jobs, QUEUE } from './jobs.ts';

export type CancelTarget = { readonly runId: string } | { readonly experimentId: string };

/** Cancels the runs that have not finished, wherever they are, and counts them. */
export async function cancel({ boss, pool }: Jobs, target: CancelTarget): Promise<number> {
  const [column, id] = 'runId' in target ? ['id', target.runId] : ['"experimentId"', target.experimentId];
  // Whatever changes several runs locks them in the order of their ids, so that no two statements deadlock.
  const { rows } = await pool.query<{ id: string }>(
    `WITH open AS (
       SELECT id AS locked FROM "Run" WHERE ${column} = $1 AND state IN ('QUEUED', 'RUNNING') ORDER BY id FOR NO KEY UPDATE
     )
     UPDATE "Run" SET state = 'CANCELLED', "finishedAt" = now() FROM open WHERE id = locked
     RETURNING id, ${notifyRunChange('runId' in target ? 'id' : 'NULL')}`,
    [id],
  );
  if (rows.length === 0) return 0;
  // The state alone decides: a job that outlives this is dropped by whoever fetches it.
  await boss.deleteJob(
    QUEUE,
    rows.map((row) => row.id),
  );
  await pool.query(`SELECT ${notifyWorkers('cancelled')}`);
  return rows.length;
}

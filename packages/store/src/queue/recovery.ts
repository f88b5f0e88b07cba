import type { Logger } from 'pino';
import { notifyRunChange, notifyWorkers } from '../notices/channels.ts';
import { repeat } from '../repeat.ts';
import { enqueue, type QueuedRun } from './enqueue.ts';
import { type Jobs, QUEUE } from './jobs.ts';

const ITS_JOB = `SELECT FROM pgboss.job WHERE job.name = '${QUEUE}' AND job.id = run.id`;

const ROUND_MS = 2000;
/** A gap this long between rounds could have let a living worker's leases lapse. */
const ABSENCE_MS = 6000;
/** Enough for a living worker to renew its leases. */
const GRACE_MS = 5000;

/** Every server and worker does this, so that no run stays RUNNING even when no worker is left. Returns how to stop. */
export function startRecovery(jobs: Jobs, logger: Logger): () => Promise<void> {
  // If the database was down or the machine asleep, the workers' silence proves nothing. Date's clock runs on in sleep.
  let lastRoundAt = -Infinity;
  let backSince = 0;
  async function recoverRuns(): Promise<void> {
    for (const run of await requeueLostRuns(jobs)) logger.warn(run, 'A run lost its worker, and is queued again');
    if (Date.now() - lastRoundAt > ABSENCE_MS) backSince = Date.now();
    lastRoundAt = Date.now();
    if (lastRoundAt - backSince > GRACE_MS) await jobs.boss.supervise(QUEUE);
  }

  const chores = [
    repeat('Looking for lost runs', ROUND_MS, logger, recoverRuns),
    repeat('Looking for runs with no job', 60_000, logger, () => restoreMissingJobs(jobs)),
  ];
  return async () => {
    await Promise.all(chores.map((stop) => stop()));
  };
}

/** pg-boss takes a job back when its lease lapses. This makes the run follow. */
async function requeueLostRuns({ pool }: Jobs): Promise<{ runId: string; worker: string }[]> {
  // Matching the attempt spares a run that another worker has claimed since this statement began.
  const { rows } = await pool.query<{ id: string; worker: string }>(`
    WITH lost AS (
      SELECT id AS lost_id, attempt AS lost_attempt, worker AS lost_worker FROM "Run" run
      WHERE state = 'RUNNING' AND NOT EXISTS (${ITS_JOB} AND job.state = 'active')
      ORDER BY id
    )
    UPDATE "Run" SET state = 'QUEUED', crashes = crashes + 1, worker = NULL, "startedAt" = NULL
    FROM lost WHERE id = lost_id AND attempt = lost_attempt AND state = 'RUNNING'
    RETURNING id, lost_worker AS worker, ${notifyRunChange()}, ${notifyWorkers('queued')}`);
  return rows.map(({ id, worker }) => ({ runId: id, worker }));
}

/** Backups and exports hold runs but no jobs, so these are made again from the runs. */
export async function restoreMissingJobs({ boss, pool, db }: Jobs): Promise<void> {
  // A new job counts its attempts from the start.
  const { rows } = await pool.query<QueuedRun>(`
    WITH jobless AS (
      UPDATE "Run" run SET attempt = 0 WHERE state = 'QUEUED' AND NOT EXISTS (${ITS_JOB})
      RETURNING id, "teamId", solver, "solverVersion"
    )
    SELECT * FROM jobless ORDER BY id`);
  await enqueue(boss, db, rows);
}

import type pg from 'pg';
import { cordonVersion } from '../installation.ts';
import { LEASE_SECONDS } from './jobs.ts';

export interface AnnouncedSolver {
  readonly id: string;
  readonly version: string;
  readonly description: string;
  readonly paramsSchema: Record<string, unknown>;
}

export interface WorkerProfile {
  readonly id: string;
  readonly name: string;
  readonly threads: number;
  readonly solvers: AnnouncedSolver[];
}

export interface LiveWorker extends WorkerProfile {
  readonly cordonVersion: string;
  readonly startedAt: Date;
  readonly heartbeatAt: Date;
}

type Queryable = Pick<pg.ClientBase, 'query'>;

// Every time here is the database's, so that the workers' clocks need not agree.
const SILENCE = `interval '${2 * LEASE_SECONDS} seconds'`;

/** The workers that have been heard from lately, oldest first. */
export async function liveWorkers({ pool }: { pool: Queryable }): Promise<LiveWorker[]> {
  const { rows } = await pool.query<LiveWorker>(
    `SELECT * FROM "Worker" WHERE "heartbeatAt" > now() - ${SILENCE} ORDER BY "startedAt", id`,
  );
  return rows;
}

/** Says that a worker is alive, and what it can solve if that is not on record. */
export async function announceWorker(pool: Queryable, { id, name, threads, solvers }: WorkerProfile): Promise<void> {
  const { rowCount } = await pool.query('UPDATE "Worker" SET "heartbeatAt" = now() WHERE id = $1', [id]);
  if (rowCount === 1) return;
  await pool.query(
    `WITH long_dead AS (DELETE FROM "Worker" WHERE "heartbeatAt" < now() - interval '1 hour')
     INSERT INTO "Worker" (id, name, "cordonVersion", threads, solvers) VALUES ($1, $2, $3, $4, $5)`,
    [id, name, cordonVersion, threads, JSON.stringify(solvers)],
  );
}

export async function retireWorker(pool: Queryable, { id }: WorkerProfile): Promise<void> {
  await pool.query('DELETE FROM "Worker" WHERE id = $1', [id]);
}

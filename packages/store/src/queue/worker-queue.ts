import type { Logger } from 'pino';
import { WORK_CHANNEL, type WorkNotice } from '../notices/channels.ts';
import { listen } from '../notices/listener.ts';
import { repeat } from '../repeat.ts';
import { Claims } from './claims.ts';
import { openJobs } from './jobs.ts';
import { startRecovery } from './recovery.ts';
import { announceWorker, retireWorker, type WorkerProfile } from './workers.ts';

export interface WorkerQueue {
  readonly claims: Claims;
  close(): Promise<void>;
}

const HEARTBEAT_MS = 4000;

/** Migrates the database, and keeps the worker announced in it until `close`. */
export async function openWorkerQueue(
  databaseUrl: string,
  worker: WorkerProfile,
  logger: Logger,
  onNotice: (notice: WorkNotice) => void,
): Promise<WorkerQueue> {
  await using opened = new AsyncDisposableStack();
  const jobs = opened.adopt(await openJobs(databaseUrl, logger), (it) => it.close());
  // A worker also polls, so it needs nothing done about notices that it missed.
  const subscriber = { onNotice: (text: string) => onNotice(text as WorkNotice), onReconnect: () => {} };
  opened.defer(await listen(databaseUrl, WORK_CHANNEL, logger, subscriber));
  opened.defer(startRecovery(jobs, logger));

  await announceWorker(jobs.pool, worker);
  // If the database is away, the worker's silence says the same a little later.
  opened.defer(() => retireWorker(jobs.pool, worker).catch(() => {}));
  opened.defer(repeat("The worker's heartbeat", HEARTBEAT_MS, logger, () => announceWorker(jobs.pool, worker)));

  const parts = opened.move();
  return { claims: new Claims(jobs, worker), close: () => parts.disposeAsync() };
}

import { randomUUID } from 'node:crypto';
import os from 'node:os';
import { RunnerPool } from '@cordon/runner';
import { liveWorkers, type Logger, openWorkerQueue, readSettings, type Settings, withConnection } from '@cordon/store';
import { Dispatcher } from './dispatcher.ts';

export interface WorkerSettings extends Partial<Pick<Settings, 'workers' | 'maxRunSeconds' | 'runMemoryMb'>> {
  readonly databaseUrl: string;
  readonly logger: Logger;
  /** Files or packages. */
  readonly plugins?: readonly string[];
}

export interface Worker {
  readonly name: string;
  readonly solverIds: string[];
  /** Stores what has finished, and hands the other runs back to the queue. */
  stop(): Promise<void>;
}

/** Migrates the database if need be, announces its solvers, and solves runs until it is stopped. */
export async function startWorker(settings: WorkerSettings): Promise<Worker> {
  const { databaseUrl, workers: threads, plugins, maxRunSeconds, runMemoryMb } = { ...readSettings({}), ...settings };
  const name = `${os.hostname()}:${process.pid}`;
  const logger = settings.logger.child({ worker: name });

  await using opened = new AsyncDisposableStack();
  const pool = await RunnerPool.open({
    threads,
    plugins,
    memoryLimitMb: runMemoryMb,
    judgingLimitSeconds: maxRunSeconds,
  });
  opened.defer(() => pool.close());

  // Notices may arrive while the queue is still opening.
  let dispatcher: Dispatcher | undefined = undefined;
  const profile = { id: randomUUID(), name, threads, solvers: pool.solvers };
  const queue = await openWorkerQueue(databaseUrl, profile, logger, (notice) => {
    if (notice === 'queued') dispatcher?.wake();
    // Should this fail, the regular renewal finds the cancelled runs.
    else dispatcher?.renewLeases().catch(() => {});
  });
  opened.defer(() => queue.close());
  dispatcher = opened.adopt(new Dispatcher({ pool, claims: queue.claims, maxRunSeconds }, threads, logger), (it) =>
    it.stop(),
  );

  const parts = opened.move();
  return { name, solverIds: pool.solvers.map(({ id }) => id), stop: () => parts.disposeAsync() };
}

/** Whether the database has lately heard from a worker on this machine, or in this container. */
export async function hasLiveWorkerHere(databaseUrl: string): Promise<boolean> {
  const workers = await withConnection(databaseUrl, (pool) => liveWorkers({ pool }));
  return workers.some(({ name }) => name.startsWith(`${os.hostname()}:`));
}

import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { fromPrisma } from 'pg-boss';
import type { Logger } from 'pino';
import { openPool } from './connection.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { type Events, openEvents } from './notices/events.ts';
import { cancel, type CancelTarget } from './queue/cancel.ts';
import { enqueue, type QueuedRun } from './queue/enqueue.ts';
import { openJobs } from './queue/jobs.ts';
import { startRecovery } from './queue/recovery.ts';

export type Transaction = Prisma.TransactionClient;

export interface Store {
  readonly prisma: PrismaClient;
  /** The connections under `prisma`. The queue's upkeep has its own, so neither can starve the other. */
  readonly pool: pg.Pool;
  readonly queue: {
    /** Call it in the transaction that wrote the runs. */
    enqueue(transaction: Transaction, runs: readonly QueuedRun[]): Promise<void>;
    /** Cancels what has not finished, stops it in whichever worker has it, and counts it. */
    cancel(target: CancelTarget): Promise<number>;
  };
  readonly events: Events;
  close(): Promise<void>;
}

const CONNECTIONS = 10;

// Prisma's own limits, of 2 and 5 seconds, are too short for a large scenario or experiment on a busy machine.
const TRANSACTION_OPTIONS = { maxWait: 30_000, timeout: 120_000 };

/** Migrates the database, and opens everything that a server needs of it. */
export async function openStore(databaseUrl: string, logger: Logger): Promise<Store> {
  await using opened = new AsyncDisposableStack();
  const jobs = opened.adopt(await openJobs(databaseUrl, logger), (it) => it.close());
  const pool = opened.adopt(openPool(databaseUrl, logger, CONNECTIONS), (it) => it.end());
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions: TRANSACTION_OPTIONS });
  opened.defer(() => prisma.$disconnect());
  const events = opened.adopt(await openEvents(databaseUrl, prisma, logger), (it) => it.close());
  opened.defer(startRecovery(jobs, logger));

  const parts = opened.move();
  return {
    prisma,
    pool,
    events,
    queue: {
      enqueue: (transaction, runs) => enqueue(jobs.boss, fromPrisma(transaction), runs),
      cancel: (target) => cancel(jobs, target),
    },
    close: () => parts.disposeAsync(),
  };
}

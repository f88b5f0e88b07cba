import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { withConnection } from '../connection.ts';
import { codeOf, OperatorError } from '../operator-error.ts';
import type { Cluster } from './cluster.ts';
import {
  clusterFolder,
  embeddedUrl,
  keptPassword,
  lockDataFolder,
  markCluster,
  recordedPostmaster,
} from './data-folder.ts';
import type { GuardianReport } from './guardian.ts';
import { keptPort } from './port.ts';

export interface Database {
  readonly url: string;
  stop(): Promise<void>;
}

interface Guardian {
  readonly exited: Promise<unknown>;
  stop(): Promise<unknown>;
}

const STARTING_OR_STOPPING = '57P03';
const PATIENCE_MS = 60_000;
const RETRY_MS = 200;

/** Runs a real Postgres in `dataDir`, on a free port of this machine alone, and starts it again if it dies. */
export async function startEmbeddedPostgres(
  dataDir: string,
  { logger, durable = true }: { logger?: Logger; durable?: boolean } = {},
): Promise<Database> {
  const unlock = lockDataFolder(dataDir);
  if (!unlock) {
    throw new OperatorError(
      `Another Cordon is using the data folder ${dataDir}, so stop that one or set CORDON_DATA_DIR to another folder.`,
    );
  }
  let cluster: Cluster;
  let guardian: Guardian;
  try {
    const password = keptPassword(dataDir);
    await stopPredecessor(dataDir, password, Date.now() + PATIENCE_MS);
    cluster = { folder: clusterFolder(dataDir), password, port: await keptPort(dataDir), durable };
    guardian = await launch(dataDir, cluster);
  } catch (error) {
    unlock();
    throw error;
  }

  const stopping = Promise.withResolvers<'stop'>();
  async function keepAlive(): Promise<void> {
    while ((await Promise.race([stopping.promise, guardian.exited])) !== 'stop') {
      logger?.error('The embedded Postgres stopped, and is being started again');
      try {
        guardian = await launch(dataDir, cluster);
      } catch (error) {
        logger?.error({ err: error }, 'The embedded Postgres did not start');
        await sleep(10 * RETRY_MS);
      }
    }
    await guardian.stop();
  }
  const stopped = keepAlive().finally(unlock);

  return {
    url: embeddedUrl(cluster.password, cluster.port),
    stop() {
      stopping.resolve('stop');
      return stopped;
    },
  };
}

/** The address of the Postgres that another Cordon is running in `dataDir`, if one is. */
export function runningEmbeddedUrl(dataDir: string): string | undefined {
  // The record is read first, so that a folder with no database is not made by looking.
  const recorded = recordedPostmaster(dataDir);
  if (!recorded) return undefined;
  const unlock = lockDataFolder(dataDir);
  unlock?.();
  return unlock ? undefined : embeddedUrl(keptPassword(dataDir), recorded.port);
}

/** For commands that run beside `cordon serve`: its Postgres if it is up, and otherwise one for the occasion. */
export async function borrowEmbeddedPostgres(dataDir: string, { create = false } = {}): Promise<Database> {
  if (!create && !existsSync(clusterFolder(dataDir))) {
    throw new OperatorError(`There is no database in ${dataDir}, so set CORDON_DATA_DIR or DATABASE_URL to yours.`);
  }
  const url = runningEmbeddedUrl(dataDir);
  return url ? { url, stop: () => Promise.resolve() } : startEmbeddedPostgres(dataDir);
}

async function launch(dataDir: string, cluster: Cluster): Promise<Guardian> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    await stopPredecessor(dataDir, cluster.password, deadline);
    // Detached, so that Ctrl-C in the terminal reaches only Cordon, which stops things in their order.
    const child = fork(createRequire(import.meta.url).resolve('#postgres-guardian'), {
      detached: true,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const exited = once(child, 'exit');
    child.send(cluster);
    const report = await Promise.race([
      once(child, 'message').then(([message]) => message as GuardianReport),
      once(child, 'disconnect').then((): GuardianReport => ({ ready: false, reason: 'its process was ended' })),
    ]);
    const stop = (): Promise<unknown> => {
      if (child.connected) child.disconnect();
      return exited;
    };
    if (report.ready) return { exited, stop };
    await stop();
    // After a crash, the old server's sessions take a moment to notice and leave.
    if (!/still in use|already exists/.test(report.reason) || Date.now() > deadline) {
      throw new OperatorError(`The embedded Postgres in ${dataDir} did not start: ${report.reason}`);
    }
    await sleep(RETRY_MS);
  }
}

/** We hold the lock, so a Postgres still on the folder has lost its Cordon. */
async function stopPredecessor(dataDir: string, password: string, deadline: number): Promise<void> {
  for (let old = recordedPostmaster(dataDir); old && Date.now() < deadline; old = recordedPostmaster(dataDir)) {
    try {
      // The record may be stale after a reboot, or copied along with a live folder. So its pid is signalled only if the
      // server on its port can read a mark that we have just left in this very cluster.
      const mark = markCluster(dataDir);
      await withConnection(embeddedUrl(password, old.port), (client) =>
        client.query('SELECT pg_stat_file($1)', [mark.name]),
      ).finally(mark.remove);
      process.kill(old.pid, 'SIGINT');
    } catch (error) {
      if (codeOf((error as Error).cause) !== STARTING_OR_STOPPING) return old.forget();
    }
    await sleep(RETRY_MS);
  }
}

// The process between Cordon and its Postgres. Its channel to Cordon closes however Cordon ends, kill -9 included, and
// it then stops Postgres, which would otherwise live on.
import { once } from 'node:events';
import { messageOf } from '@cordon/core';
import { findBinaries } from './binaries.ts';
import { accountFor, type Cluster, prepareCluster, spawnPostgres } from './cluster.ts';

export type GuardianReport = { readonly ready: true } | { readonly ready: false; readonly reason: string };

const LOG_TAIL = 4000;

function report(message: GuardianReport): void {
  // The callback swallows the error of a channel that has just closed.
  process.send?.(message, () => {});
}

async function guard(cluster: Cluster): Promise<void> {
  const account = accountFor(cluster);
  const binaries = findBinaries(account);
  try {
    prepareCluster(cluster, binaries, account);
    if (!process.connected) return;
    const postgres = spawnPostgres(cluster, binaries, account);
    // SIGINT is Postgres's fast shutdown: it ends the sessions and writes a checkpoint.
    process.on('disconnect', () => postgres.kill('SIGINT'));

    let log = '';
    postgres.stderr?.on('data', (chunk: Buffer) => {
      if (chunk.includes('ready to accept connections')) report({ ready: true });
      log = (log + chunk.toString()).slice(-LOG_TAIL);
    });
    await once(postgres, 'close');
    report({ ready: false, reason: /(?:FATAL|PANIC): +(.*)(?![^]*(?:FATAL|PANIC):)/.exec(log)?.[1] ?? log.trim() });
  } finally {
    binaries.release();
  }
}

// A service manager signals every process at once. Cordon still needs its database to stop cleanly.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});

process.once('message', (cluster: Cluster) => {
  void guard(cluster)
    .catch((error: unknown) => report({ ready: false, reason: messageOf(error) }))
    .finally(() => process.connected && process.disconnect?.());
});

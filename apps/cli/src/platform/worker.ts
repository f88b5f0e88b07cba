import { countOf, InputError } from '@cordon/core';
import { pluginsFrom } from '@cordon/runner';
import { readSettings, runningEmbeddedUrl, type Settings } from '@cordon/store';
import { hasLiveWorkerHere, startWorker } from '@cordon/worker';
import { Failure } from '../terminal/exit.ts';
import { printLines } from '../terminal/print.ts';
import { runService } from './service.ts';

export function work(): Promise<void> {
  return runService(async ({ settings, start }) => {
    if (settings.workers === 0) throw new InputError('CORDON_WORKERS is 0, but a worker needs at least 1 thread.');
    const plugins = pluginsFrom(process.env.CORDON_PLUGINS);
    const { name, solverIds } = await start(startWorker({ ...settings, databaseUrl: databaseOf(settings), plugins }));
    printLines([
      `Worker ${name} is taking runs on ${countOf(settings.workers, 'thread')}, for ${solverIds.join(', ')}.`,
    ]);
  });
}

export async function checkWorker(): Promise<void> {
  const isAlive = await hasLiveWorkerHere(databaseOf(readSettings(process.env)));
  if (!isAlive) throw new Failure('The database has not heard from a worker on this machine lately.');
  printLines(['A worker on this machine is alive.']);
}

function databaseOf({ databaseUrl, dataDir }: Settings): string {
  const url = databaseUrl ?? runningEmbeddedUrl(dataDir);
  if (url) return url;
  throw new InputError(`Set DATABASE_URL to the server's database, or first start \`cordon serve\` on ${dataDir}.`);
}

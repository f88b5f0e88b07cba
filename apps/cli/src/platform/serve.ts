import { pluginsFrom } from '@cordon/runner';
import { startServer } from '@cordon/server';
import { startEmbeddedPostgres } from '@cordon/store';
import { startWorker } from '@cordon/worker';
import { printLines } from '../terminal/print.ts';
import { runService } from './service.ts';

export function serve({ dev = false }: { dev?: boolean }): Promise<void> {
  return runService(async ({ settings, start }) => {
    const databaseUrl = settings.databaseUrl ?? (await start(startEmbeddedPostgres(settings.dataDir, settings))).url;
    // The worker goes first, so that the server knows the plugins by its first request.
    if (settings.workers > 0) {
      await start(startWorker({ ...settings, databaseUrl, plugins: pluginsFrom(process.env.CORDON_PLUGINS) }));
    }
    const { url, setupLink } = await start(startServer({ ...settings, databaseUrl }, { dev }));
    printLines([
      `Cordon is running at ${url}`,
      ...(setupLink ? [`Create the first account at ${setupLink}`] : []),
      ...(settings.databaseUrl ? [] : [`Its data is in ${settings.dataDir}`]),
      'Press Ctrl-C to stop.',
    ]);
  });
}

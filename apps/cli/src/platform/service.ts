import { createLogger, type Logger, readSettings, type Settings } from '@cordon/store';
import { EXIT } from '../terminal/exit.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Longer than a clean stop takes with the database away, and shorter than docker-compose.yml's grace period. */
const STOP_LIMIT_MS = 25_000;

export interface Service {
  readonly settings: Settings & { readonly logger: Logger };
  /** Starts one part. The parts are stopped in the opposite order. */
  readonly start: <Part extends { stop(): Promise<void> }>(starting: Promise<Part>) => Promise<Part>;
}

/** Keeps the parts that `assemble` starts running until a signal comes, then stops them and ends the process. */
export async function runService(assemble: (service: Service) => Promise<void>): Promise<void> {
  // Under `node --watch` this has children report their imports on the channels that carry our own messages.
  delete process.env.WATCH_REPORT_DEPENDENCIES;
  const settings = readSettings(process.env);
  const logger = createLogger(settings.logLevel);
  const stopRequest = Promise.withResolvers<string>();
  // npm and the launcher pass Ctrl-C on, so it arrives several times, and a repeat must mean nothing more.
  for (const signal of STOP_SIGNALS) process.on(signal, () => stopRequest.resolve(signal));
  void stopRequest.promise.then((signal) => {
    logger.info({ signal }, 'Stopping');
    setTimeout(() => {
      logger.error('Stopping took too long, and was cut short. Unfinished runs go back to the queue by themselves');
      process.exit(EXIT.failed);
    }, STOP_LIMIT_MS);
  });

  {
    await using parts = new AsyncDisposableStack();
    await assemble({
      settings: { ...settings, logger },
      start: async (starting) => parts.adopt(await starting, (part) => part.stop()),
    });
    await stopRequest.promise;
  }
  // Next's development server leaves watchers behind that would keep the process alive.
  process.exit(EXIT.done);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

/**
 * Does `chore` now and after every pause, never twice at once, and returns how to stop. A chore that keeps failing, as
 * all do while the database is away, is logged once.
 */
export function repeat(
  name: string,
  pauseMs: number,
  logger: Logger,
  chore: () => Promise<unknown>,
): () => Promise<void> {
  const stopping = new AbortController();
  async function loop(): Promise<void> {
    let failing = false;
    while (!stopping.signal.aborted) {
      try {
        await chore();
        if (failing) logger.info(`${name} works again`);
        failing = false;
      } catch (error) {
        if (!failing) logger.warn({ err: error }, `${name} failed, and will be tried again`);
        failing = true;
      }
      await sleep(pauseMs, undefined, { signal: stopping.signal }).catch(() => {});
    }
  }
  const stopped = loop();
  return () => {
    stopping.abort();
    return stopped;
  };
}

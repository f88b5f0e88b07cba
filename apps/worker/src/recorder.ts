import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@cordon/core';
import { type Claims, codeOf, type Ending, type Lease, type Logger } from '@cordon/store';

interface Finished {
  readonly lease: Lease;
  readonly ending: Ending;
}

const RETRY_MS = 500;
const GATHER_MS = 60;

/** Writes the endings of runs. Those that come close together share one statement, and so its commit. */
export class Recorder {
  readonly #claims: Claims;
  readonly #logger: Logger;
  #gathering: Finished[] | undefined;
  #lastWrite = Promise.resolve();
  #patient = true;

  constructor(claims: Claims, logger: Logger) {
    this.#claims = claims;
    this.#logger = logger;
  }

  /** Resolves once the ending is stored or refused. It waits out a database that is away. */
  record(lease: Lease, ending: Ending, moreAreNear: boolean): Promise<void> {
    if (!this.#gathering) {
      const batch: Finished[] = (this.#gathering = []);
      this.#lastWrite = Promise.all([this.#lastWrite, moreAreNear && sleep(GATHER_MS)]).then(() => {
        this.#gathering = undefined;
        return this.#write(batch);
      });
    }
    this.#gathering.push({ lease, ending });
    return this.#lastWrite;
  }

  /** From now on an ending that cannot be written is dropped, and its run left to another worker. */
  stopRetrying(): void {
    this.#patient = false;
  }

  async #write(batch: readonly Finished[]): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return this.#log(batch, new Set(await this.#claims.finish(batch)));
      } catch (error) {
        if (isUnstorable(error)) return this.#writeApart(batch, error);
        if (tries === 1) this.#logger.warn({ err: error }, 'Results could not be written yet');
        if (!this.#patient) return;
        await sleep(RETRY_MS);
      }
    }
  }

  /** One result that the database will never take must not hold up the others. */
  async #writeApart(batch: readonly Finished[], error: unknown): Promise<void> {
    const [{ lease, ending }] = batch;
    if (batch.length > 1) {
      for (const finished of batch) await this.#write([finished]);
    } else if (ending.kind === 'solved') {
      const reason = `The result could not be stored: ${messageOf(error)}.`;
      await this.#write([{ lease, ending: { kind: 'failed', reason } }]);
    } else {
      this.#logger.error({ err: error, runId: lease.id }, "A run's failure could not be stored");
    }
  }

  #log(batch: readonly Finished[], accepted: ReadonlySet<string>): void {
    for (const { lease, ending } of batch) {
      const runId = lease.id;
      if (!accepted.has(runId))
        this.#logger.info({ runId }, "Dropped the result of a run that is no longer this worker's");
      else if (ending.kind === 'failed') this.#logger.warn({ runId, reason: ending.reason }, 'A run failed');
      else this.#logger.debug({ runId, outcome: ending.kind }, 'A run finished');
    }
  }
}

/** Postgres's classes 22 (bad data) and 54 (too large), or a document longer than a JavaScript string. */
function isUnstorable(error: unknown): boolean {
  return error instanceof RangeError || /^(22|54)/.test(codeOf(error) ?? '');
}

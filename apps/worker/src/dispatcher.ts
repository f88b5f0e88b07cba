import { type Attempt, type Lease, type Logger, repeat } from '@cordon/store';
import { Pace } from './pace.ts';
import { perform, type Workshop } from './perform.ts';
import { Recorder } from './recorder.ts';

const RENEW_MS = 2000;
const POLL_MS = 1000;
/** How long a run that was claimed ahead may wait for a thread before it is offered to other workers. */
const MAX_WAIT_MS = 250;

/** Keeps a worker's threads fed. A run it has claimed is waiting, then solving, then being settled with the database. */
export class Dispatcher {
  readonly #workshop: Workshop;
  readonly #threads: number;
  readonly #logger: Logger;
  readonly #pace: Pace;
  readonly #recorder: Recorder;
  /** Every lease that this worker must renew. */
  readonly #held = new Set<Lease>();
  readonly #waiting: Attempt[] = [];
  readonly #solving = new Map<Lease, AbortController>();
  readonly #stopChores: (() => Promise<void>)[];
  #waitLimit: NodeJS.Timeout | undefined;
  #change = Promise.withResolvers<void>();
  #stopping = false;

  constructor(workshop: Workshop, threads: number, logger: Logger) {
    this.#workshop = workshop;
    this.#threads = threads;
    this.#logger = logger;
    this.#pace = new Pace(threads);
    this.#recorder = new Recorder(workshop.claims, logger);
    // Notices make a worker prompt; polling makes it sure.
    const poll = setInterval(() => this.wake(), POLL_MS);
    this.#stopChores = [
      repeat('Taking runs', POLL_MS, logger, () => this.#takeRuns()),
      repeat('Renewing leases', RENEW_MS, logger, () => this.renewLeases()),
      async () => clearInterval(poll),
    ];
  }

  /** There may be runs to take, or room for them. */
  wake(): void {
    this.#change.resolve();
    this.#change = Promise.withResolvers();
  }

  /** Also stops the runs that have been cancelled, or given to another worker. */
  async renewLeases(): Promise<void> {
    for (const lease of await this.#workshop.claims.renew([...this.#held])) {
      const place = this.#waiting.findIndex((attempt) => attempt === lease);
      if (place >= 0) this.#release(this.#waiting.splice(place, 1));
      if (!this.#solving.has(lease)) continue;
      this.#logger.info({ runId: lease.id }, "Stopping a run that is no longer this worker's");
      this.#solving.get(lease)?.abort();
    }
  }

  /** Stores what has finished, and hands the rest back to the queue. */
  async stop(): Promise<void> {
    this.#stopping = true;
    this.#recorder.stopRetrying();
    for (const solving of this.#solving.values()) solving.abort();
    this.wake();
    await Promise.all(this.#stopChores.map((stop) => stop()));
    clearTimeout(this.#waitLimit);
    await this.#handBack(this.#waiting.splice(0));
    await this.#until(() => this.#held.size === 0);
  }

  async #takeRuns(): Promise<void> {
    while (!this.#stopping) {
      // Taken before the query, so that a notice which arrives during it is not slept through.
      const changed = this.#change.promise;
      const room = this.#room();
      const batch = room > 0 ? await this.#workshop.claims.take(room) : undefined;
      if (batch) this.#accept(batch.attempts);
      if (batch?.suspect) await this.#runAlone(batch.suspect);
      else if (!batch || batch.drained) await changed;
    }
  }

  #room(): number {
    const { ahead } = this.#pace;
    const capacity = this.#threads + ahead;
    // Small top-ups would undo the batching, and results must not pile up behind a slow database.
    if (this.#waiting.length > ahead / 2 || this.#held.size > 2 * capacity) return 0;
    return capacity - this.#solving.size - this.#waiting.length;
  }

  async #runAlone(suspect: Lease): Promise<void> {
    this.#held.add(suspect);
    try {
      await this.#until(() => this.#held.size === 1 || this.#stopping);
      if (this.#stopping) return await this.#handBack([suspect]);
      this.#logger.warn({ runId: suspect.id }, 'A run that has lost two workers gets its last try, alone');
      this.#accept(await this.#workshop.claims.claimAlone(suspect));
    } finally {
      this.#release([suspect]);
    }
    await this.#until(() => this.#held.size === 0 || this.#stopping);
  }

  #accept(attempts: readonly Attempt[]): void {
    for (const attempt of attempts) this.#held.add(attempt);
    this.#waiting.push(...attempts);
    if (attempts.length > 0) this.#startWaiting();
  }

  #startWaiting(): void {
    if (this.#stopping) return;
    for (const attempt of this.#waiting.splice(0, this.#threads - this.#solving.size)) void this.#solve(attempt);
    clearTimeout(this.#waitLimit);
    if (this.#waiting.length === 0) return;
    this.#waitLimit = setTimeout(() => {
      this.#pace.slowDown();
      void this.#handBack(this.#waiting.splice(0));
    }, MAX_WAIT_MS);
  }

  async #solve(attempt: Attempt): Promise<void> {
    const solving = new AbortController();
    this.#solving.set(attempt, solving);
    const began = performance.now();
    const outcome = await perform(this.#workshop, attempt, solving.signal).catch((error: unknown) => {
      this.#logger.warn({ err: error, runId: attempt.id }, "A run's scenario could not be loaded");
      return { kind: 'cancelled' } as const;
    });
    this.#pace.note(performance.now() - began);
    this.#solving.delete(attempt);
    this.#startWaiting();
    this.wake();

    if (outcome.kind === 'cancelled') return this.#handBack([attempt]);
    await this.#recorder.record(attempt, outcome, this.#waiting.length > 0);
    this.#release([attempt]);
  }

  /** If the database is away, the leases lapse, and that hands the runs back too. */
  async #handBack(leases: readonly Lease[]): Promise<void> {
    await this.#workshop.claims.handBack(leases).catch((error: unknown) => {
      this.#logger.warn({ err: error }, 'Runs could not be handed back');
    });
    this.#release(leases);
  }

  #release(leases: readonly Lease[]): void {
    for (const lease of leases) this.#held.delete(lease);
    this.wake();
  }

  async #until(condition: () => boolean): Promise<void> {
    while (!condition()) await this.#change.promise;
  }
}

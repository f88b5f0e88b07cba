const AHEAD_MS = 150;
const MAX_AHEAD_PER_THREAD = 128;

/**
 * How many runs to claim before a thread is free for them. Trips to the database cost more than a small run does, so
 * those are claimed in batches; a run of any length is claimed only when it can start.
 */
export class Pace {
  readonly #threads: number;
  #recentMs = AHEAD_MS * 2;

  constructor(threads: number) {
    this.#threads = threads;
  }

  get ahead(): number {
    return this.#threads * Math.min(MAX_AHEAD_PER_THREAD, Math.floor(AHEAD_MS / this.#recentMs));
  }

  note(runMs: number): void {
    this.#recentMs = Math.min(AHEAD_MS * 2, 0.75 * this.#recentMs + 0.25 * runMs);
  }

  slowDown(): void {
    this.note(Infinity);
  }
}

import type { TraceEntry } from '@cordon/core';

const WRITE_EVERY_MS = 250;
const MAX_ENTRIES = 1000;

/** The convergence trace of a run in progress. It is written a few times a second at most, and never for a quick run. */
export class LiveTrace {
  readonly #write: (trace: readonly TraceEntry[]) => Promise<void>;
  #entries: TraceEntry[] = [];
  #timer: NodeJS.Timeout | undefined;
  #unwritten = false;

  constructor(write: (trace: readonly TraceEntry[]) => Promise<void>) {
    this.#write = write;
  }

  add(entry: TraceEntry): void {
    // This is for watching. The result brings its own trace, whole.
    if (this.#entries.length === MAX_ENTRIES) this.#entries = this.#entries.filter((_, index) => index % 2 === 0);
    this.#entries.push(entry);
    this.#unwritten = true;
    this.#timer ??= setTimeout(() => void this.#flush(), WRITE_EVERY_MS);
  }

  close(): void {
    this.#unwritten = false;
    clearTimeout(this.#timer);
  }

  async #flush(): Promise<void> {
    this.#unwritten = false;
    // A write that fails costs only a frame of the live chart.
    await this.#write(this.#entries).catch(() => {});
    this.#timer = this.#unwritten ? setTimeout(() => void this.#flush(), WRITE_EVERY_MS) : undefined;
  }
}

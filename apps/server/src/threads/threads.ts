import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { InputError } from '@cordon/core';
import { codeOf } from '@cordon/store';
import { Piscina } from 'piscina';
import type { Answer, Tasks } from './tasks.ts';

export interface TaskLimits {
  readonly seconds: number;
  readonly memoryMb: number;
}

const IDLE_MS = 300_000;

/** Where everything that grows with a user's data is done, so that the event loop only passes text along. */
export class Threads {
  readonly #limits: TaskLimits;
  readonly #general: Piscina;
  /** An assessment can take minutes, and uploads and comparisons must not wait behind it. */
  readonly #assessing: Piscina;

  constructor(limits: TaskLimits) {
    const openPool = (): Piscina =>
      new Piscina({
        filename: createRequire(import.meta.url).resolve('#server-thread'),
        minThreads: 0,
        maxThreads: Math.min(4, Math.max(2, availableParallelism())),
        idleTimeout: IDLE_MS,
        resourceLimits: { maxOldGenerationSizeMb: limits.memoryMb },
      });
    this.#limits = limits;
    this.#general = openPool();
    this.#assessing = openPool();
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { seconds, memoryMb } = this.#limits;
    const pool = name === 'assessScenario' ? this.#assessing : this.#general;
    const signal = AbortSignal.timeout(seconds * 1000);
    const answer: Answer = await pool.run({ name, args }, { signal }).catch((error: unknown) => {
      if (signal.aborted) throw tooHeavy(`${seconds} seconds`);
      throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHeavy(`${memoryMb} MB of memory`) : error;
    });
    if ('value' in answer) return answer.value as Awaited<ReturnType<Tasks[Name]>>;
    throw Object.assign(new InputError(answer.issues, answer.code), { message: answer.message });
  }

  async close(): Promise<void> {
    await Promise.all([this.#general.destroy(), this.#assessing.destroy()]);
  }
}

function tooHeavy(limit: string): InputError {
  return new InputError(
    `This needs over the limit of ${limit}. Ask for less, or use the command line.`,
    'LIMIT_EXCEEDED',
  );
}

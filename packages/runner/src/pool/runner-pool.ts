import { InputError } from '@cordon/core';
import type { Outcome, RunRequest } from '../run/request.ts';
import { builtInSolverInfo, type SolverInfo } from '../solvers/solver-info.ts';
import { type RunWatchers, Sandbox, type ScenarioSource } from './sandbox.ts';

export interface PoolOptions {
  /** How many runs go at once. */
  readonly threads: number;
  /** Files or packages. */
  readonly plugins?: readonly string[];
  /** For each run. */
  readonly memoryLimitMb?: number;
  /** For what follows the solver: the bound, verifying and relocating. Unlimited by default. */
  readonly judgingLimitSeconds?: number;
}

export const DEFAULT_MEMORY_LIMIT_MB = 4096;

/** With no limit at all, a plugin that never returns would hold its thread for ever. */
const DEFAULT_PLUGIN_TIME_LIMIT_SECONDS = 300;

/** Runs solvers in threads, each plugin in processes of its own, so that a run which goes wrong harms no other. */
export class RunnerPool {
  readonly solvers: SolverInfo[] = builtInSolverInfo();
  readonly #options: PoolOptions;
  readonly #pluginOf = new Map<string, string>();
  /** Every living sandbox, with its plugin. */
  readonly #sandboxes = new Map<Sandbox, string | undefined>();
  readonly #busy = new Set<Sandbox>();
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #closed = false;

  private constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** Throws an `InputError` when a plugin cannot be loaded. */
  static async open(options: PoolOptions): Promise<RunnerPool> {
    const pool = new RunnerPool(options);
    try {
      for (const plugin of new Set(options.plugins)) await pool.#register(plugin);
    } catch (error) {
      await pool.close();
      throw error;
    }
    return pool;
  }

  /** Waits for a free thread, first come first served. Rejects only when `source.load` does. */
  async run(source: ScenarioSource, request: RunRequest, watchers: RunWatchers = {}): Promise<Outcome> {
    if (this.#running < this.#options.threads) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      if (this.#closed || watchers.signal?.aborted) return { kind: 'cancelled' };
      return await this.#runInSandbox(source, request, watchers);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#sandboxes.keys()].map((sandbox) => sandbox.close()));
  }

  async #register(plugin: string): Promise<void> {
    for (const solver of await this.#start(plugin).ready) {
      if (this.solvers.some(({ id }) => id === solver.id)) {
        const owner = this.#pluginOf.get(solver.id) ?? 'a built-in solver';
        throw new InputError(`Plugin ${plugin}: the id "${solver.id}" is taken by ${owner}. Give the solver another.`);
      }
      this.solvers.push(solver);
      this.#pluginOf.set(solver.id, plugin);
    }
  }

  async #runInSandbox(source: ScenarioSource, request: RunRequest, watchers: RunWatchers): Promise<Outcome> {
    const plugin = this.#pluginOf.get(request.solver);
    const sandbox = this.#idleFor(plugin, source.key) ?? this.#start(plugin);
    this.#busy.add(sandbox);
    try {
      const unready = await sandbox.ready.then(
        () => undefined,
        (error: Error) => error.message,
      );
      const timeLimitSeconds = request.timeLimitSeconds ?? (plugin ? DEFAULT_PLUGIN_TIME_LIMIT_SECONDS : undefined);
      const outcome: Outcome = unready
        ? { kind: 'failed', reason: unready }
        : await sandbox.run(source, { ...request, timeLimitSeconds }, watchers);
      // A solver that failed may have left anything behind.
      if (outcome.kind === 'failed') await sandbox.close();
      return outcome;
    } finally {
      this.#busy.delete(sandbox);
    }
  }

  /** Prefers one that holds the scenario, and with it the optimum. */
  #idleFor(plugin: string | undefined, scenarioKey: string): Sandbox | undefined {
    let idle: Sandbox | undefined;
    for (const [sandbox, itsPlugin] of this.#sandboxes) {
      if (!sandbox.alive) this.#sandboxes.delete(sandbox);
      else if (itsPlugin === plugin && !this.#busy.has(sandbox) && idle?.scenarioKey !== scenarioKey) idle = sandbox;
    }
    return idle;
  }

  #start(plugin: string | undefined): Sandbox {
    const { memoryLimitMb = DEFAULT_MEMORY_LIMIT_MB, judgingLimitSeconds } = this.#options;
    const sandbox = new Sandbox({ plugin, memoryLimitMb, judgingLimitSeconds });
    this.#sandboxes.set(sandbox, plugin);
    return sandbox;
  }
}

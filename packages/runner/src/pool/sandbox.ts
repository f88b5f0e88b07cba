import { InputError, type Scenario, type TraceEntry } from '@cordon/core';
import type { Outcome, RunRequest } from '../run/request.ts';
import type { SolverInfo } from '../solvers/solver-info.ts';
import { openProcess } from './process-channel.ts';
import type { Channel, EventListener, SandboxSetup } from './protocol.ts';
import { openThread } from './thread-channel.ts';

export interface ScenarioSource {
  /** Equal keys mean equal scenarios: a thread that holds one is not sent it again. */
  readonly key: string;
  /** A valid scenario, or its JSON, which is cheaper to hand to a thread. */
  readonly load: () => Scenario | string | Promise<Scenario | string>;
}

export interface RunWatchers {
  readonly signal?: AbortSignal;
  readonly onImprovement?: (entry: TraceEntry) => void;
}

export interface SandboxOptions extends SandboxSetup {
  readonly judgingLimitSeconds?: number;
}

const LOAD_LIMIT_SECONDS = 60;
const CANCEL_GRACE_SECONDS = 0.5;

/** A solver learns that time is up only when it next asks, so it gets a little longer before it is ended. */
function withGrace(seconds: number): number {
  return seconds + Math.min(30, 2 + seconds / 10);
}

/** One solver thread, ended by force when it overstays. Once dead, a sandbox stays dead. */
export class Sandbox {
  /** A plugin's solvers, once it has loaded. */
  readonly ready: Promise<SolverInfo[]>;
  alive = true;
  scenarioKey: string | undefined;
  readonly #options: SandboxOptions;
  readonly #channel: Channel;
  #listen: EventListener = () => undefined;
  #deadline: NodeJS.Timeout | undefined;
  #ended: Promise<void> | undefined;

  constructor(options: SandboxOptions) {
    this.#options = options;
    this.ready = new Promise((resolve, reject) => {
      const subject = options.plugin ? `Plugin ${options.plugin}:` : 'A solver thread could not start:';
      this.#listen = (event) => {
        clearTimeout(this.#deadline);
        if (event.type === 'ready') resolve(event.solvers);
        if (event.type === 'unloadable') reject(new InputError(event.message));
        if (event.type === 'died') reject(new InputError(`${subject} it ${event.cause}`));
      };
    });
    this.#channel = (options.plugin ? openProcess : openThread)(options, (event) => {
      if (event.type === 'died') void this.close(event.cause);
      else if (this.alive) this.#listen(event);
    });
    this.#allow(LOAD_LIMIT_SECONDS, `did not finish loading in ${LOAD_LIMIT_SECONDS} s.`);
  }

  async run(source: ScenarioSource, request: RunRequest, { signal, onImprovement }: RunWatchers): Promise<Outcome> {
    const scenario = source.key === this.scenarioKey ? undefined : await source.load();
    if (signal?.aborted) return { kind: 'cancelled' };
    if (!this.alive) return { kind: 'failed', reason: `${request.solver} lost its thread before the run began.` };
    this.scenarioKey = source.key;

    return new Promise((resolve) => {
      const cancel = (): void => {
        this.#channel.askToStop();
        this.#allow(CANCEL_GRACE_SECONDS, 'was cancelled.');
      };
      const finish = (outcome: Outcome): void => {
        clearTimeout(this.#deadline);
        signal?.removeEventListener('abort', cancel);
        this.#listen = () => undefined;
        resolve(signal?.aborted ? { kind: 'cancelled' } : outcome);
      };
      this.#listen = (event) => {
        if (event.type === 'finished') finish(event.outcome);
        else if (event.type === 'died') finish({ kind: 'failed', reason: `${request.solver} ${event.cause}` });
        else if (event.type === 'improved') onImprovement?.(event.entry);
        else if (!signal?.aborted) this.#enterPhase(event.type === 'solving', request);
      };
      signal?.addEventListener('abort', cancel, { once: true });
      this.#channel.start({ request, scenario });
    });
  }

  /** Ends the thread. A run in progress fails with `cause`. */
  close(cause = 'was stopped, because Cordon is shutting down.'): Promise<void> {
    if (!this.#ended) {
      this.alive = false;
      clearTimeout(this.#deadline);
      this.#ended = this.#channel.kill();
      this.#listen({ type: 'died', cause });
    }
    return this.#ended;
  }

  #enterPhase(solving: boolean, { timeLimitSeconds }: RunRequest): void {
    const { judgingLimitSeconds } = this.#options;
    clearTimeout(this.#deadline);
    if (solving && timeLimitSeconds) {
      const cause = `did not return within its time limit of ${timeLimitSeconds} s, and was stopped. A solver must return its best plan once shouldStop() is true.`;
      this.#allow(withGrace(timeLimitSeconds), cause);
    } else if (!solving && judgingLimitSeconds) {
      this.#allow(
        judgingLimitSeconds,
        `returned a plan, but proving the bound and relocating took over ${judgingLimitSeconds} s.`,
      );
    }
  }

  #allow(seconds: number, cause: string): void {
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => void this.close(cause), seconds * 1000);
  }
}

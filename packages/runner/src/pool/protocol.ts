import type { Scenario, TraceEntry } from '@cordon/core';
import type { Outcome, RunRequest } from '../run/request.ts';
import type { SolverInfo } from '../solvers/solver-info.ts';

export interface SandboxSetup {
  /** The plugin whose solvers it runs; without one, the built-in solvers. */
  readonly plugin?: string;
  readonly memoryLimitMb: number;
}

export interface Task {
  readonly request: RunRequest;
  /** The scenario or its JSON; left out when the thread already holds it. */
  readonly scenario?: Scenario | string;
}

export type ThreadEvent =
  | { readonly type: 'ready'; readonly solvers: SolverInfo[] }
  | { readonly type: 'unloadable'; readonly message: string }
  | { readonly type: 'solving' }
  | { readonly type: 'improved'; readonly entry: TraceEntry }
  | { readonly type: 'returned' }
  | { readonly type: 'finished'; readonly outcome: Outcome }
  /** The thread is gone. `cause` completes a sentence that begins with the solver's id. */
  | { readonly type: 'died'; readonly cause: string };

/** The way to a solver thread, in this process or in another. */
export interface Channel {
  start(task: Task): void;
  /** Makes the running solver's `shouldStop` true. */
  askToStop(): void;
  kill(): Promise<void>;
}

export type EventListener = (event: ThreadEvent) => void;

export function outOfMemory({ memoryLimitMb }: SandboxSetup): ThreadEvent {
  return { type: 'died', cause: `ran out of memory: the limit is ${memoryLimitMb} MB.` };
}

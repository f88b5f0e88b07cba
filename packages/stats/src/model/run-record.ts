import type { TraceEntry } from '@cordon/core';

/** How a run ended. Only `solved` comes with a plan. */
export type RunOutcome = 'solved' | 'infeasible' | 'failed' | 'declined' | 'cancelled';

/** What a comparison needs to know of one finished run. */
export interface RunRecord {
  readonly scenario: {
    /** Of the exact version solved: runs are pooled by this id alone. */
    readonly id: string;
    readonly name: string;
    /** The revision number, where there is one. It tells scenarios of one name apart. */
    readonly version?: number;
    readonly sensorCount: number;
    readonly k: number;
  };
  /** `params` are the resolved ones, defaults included. The order of their keys does not matter. */
  readonly solver: {
    readonly id: string;
    readonly version: string;
    readonly params: Readonly<Record<string, unknown>>;
  };
  readonly seed: number;
  readonly repeat?: number;
  readonly outcome: RunOutcome;
  /** Why the run failed or was declined. */
  readonly reason?: string;
  readonly mobileCount: number | null;
  /** The proven optimum. */
  readonly lowerBound: number | null;
  readonly solveMs: number | null;
  /** The plan was computed elsewhere, so its time is its author's word. */
  readonly selfReported?: boolean;
  readonly evaluations: number | null;
  readonly iterations: number | null;
  readonly bestIteration: number | null;
  readonly trace: readonly TraceEntry[];
}

import { type BarrierGraph, createRandom, type Improvement, type SolveContext, type TraceEntry } from '@cordon/core';
import type { Params } from '../solvers/solver-info.ts';
import type { ResolvedSettings, RunHooks } from './request.ts';

export interface Stopwatch {
  readonly context: SolveContext<Params>;
  /** What the solver has claimed so far. */
  readonly trace: readonly TraceEntry[];
  readonly elapsedMs: () => number;
}

/** Starts the clock, and builds what a solver is handed. */
export function startStopwatch(
  graph: BarrierGraph,
  k: number,
  params: Params,
  settings: ResolvedSettings,
  hooks: RunHooks,
): Stopwatch {
  const random = createRandom(settings.seed);
  const limitMs = (settings.timeLimitSeconds ?? Infinity) * 1000;
  const trace: TraceEntry[] = [];
  const startedAt = performance.now();
  const elapsedMs = (): number => performance.now() - startedAt;

  const report = ({ best, evaluations, iteration }: Improvement): void => {
    if (countOrNull(best) === null || best >= (trace.at(-1)?.best ?? Infinity)) return;
    const entry = {
      evaluations: countOrNull(evaluations),
      iteration: countOrNull(iteration),
      ms: roundMs(elapsedMs()),
      best,
    };
    trace.push(entry);
    hooks.onImprovement?.(entry);
  };
  const shouldStop = (): boolean => hooks.isCancelled?.() === true || (limitMs !== Infinity && elapsedMs() >= limitMs);
  const remainingMs = (): number => Math.max(0, limitMs - elapsedMs());
  return { context: { graph, k, params, random, report, shouldStop, remainingMs }, trace, elapsedMs };
}

export function countOrNull(value: unknown): number | null {
  return Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : null;
}

/** To the microsecond; further digits are noise. */
export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}

/** The trace as far as the returned plan bears it out: claims of anything better go, and the plan itself ends it. */
export function verifiedTrace(claimed: readonly TraceEntry[], returned: TraceEntry): TraceEntry[] {
  const trace = claimed.filter(({ best }) => best >= returned.best);
  if (claimed.length > 0 && trace.at(-1)?.best !== returned.best) trace.push(returned);
  return trace;
}

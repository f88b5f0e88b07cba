import type { Outcome, RunnerPool } from '@cordon/runner';
import { type Attempt, type Claims, MAX_CRASHES } from '@cordon/store';
import { LiveTrace } from './live-trace.ts';

export interface Workshop {
  readonly pool: RunnerPool;
  readonly claims: Claims;
  readonly maxRunSeconds: number;
}

const KILLS_ITS_WORKER =
  `This run killed its worker: ${MAX_CRASHES} workers died or stopped answering while they had it, the last with ` +
  'nothing else running. It may need more memory than the machine has, or its solver may crash the process.';

/** Solves one run. Rejects only when its scenario cannot be loaded. */
export async function perform(
  { pool, claims, maxRunSeconds }: Workshop,
  attempt: Attempt,
  signal: AbortSignal,
): Promise<Outcome> {
  if (attempt.crashes >= MAX_CRASHES) return { kind: 'failed', reason: KILLS_ITS_WORKER };

  const { solver, params, seed, relocate, certificate } = attempt;
  const timeLimitSeconds = Math.min(attempt.timeLimitSeconds ?? Infinity, maxRunSeconds);
  const trace = new LiveTrace((entries) => claims.reportTrace(attempt, entries));
  try {
    return await pool.run(
      { key: attempt.scenarioVersionId, load: () => claims.loadScenario(attempt) },
      { solver, params, seed, relocate, certificate, timeLimitSeconds },
      { signal, onImprovement: (entry) => trace.add(entry) },
    );
  } finally {
    trace.close();
  }
}

import type { TraceEntry } from '@cordon/core';
import { scoreOf } from '../grouping/contests.ts';
import type { RunRecord } from '../model/run-record.ts';

/**
 * A run's improvements, ending on its verified plan. Only that plan was checked, so a run without one has made no
 * progress, and a report of anything better is not believed.
 */
export function progressOf(run: RunRecord): readonly TraceEntry[] {
  const best = scoreOf(run);
  if (best === Infinity) return [];
  const believed = run.trace.filter((entry) => entry.best >= best);
  if (believed.at(-1)?.best === best || run.solveMs === null) return believed;
  return [...believed, { evaluations: run.evaluations, iteration: run.iterations, ms: run.solveMs, best }];
}

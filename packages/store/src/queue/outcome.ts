import type { Result } from '@cordon/core';
import type { Run } from '../generated/client.ts';

type ResultColumns = Pick<
  Run,
  'status' | 'mobileCount' | 'lowerBound' | 'gap' | 'solveMs' | 'evaluations' | 'iterations' | 'bestIteration'
>;

export type Ending =
  | { readonly kind: 'solved'; readonly result: Result }
  | { readonly kind: 'declined' | 'failed'; readonly reason: string };

const MAX_REASON_LENGTH = 4000;

/** The figures of a result that lists filter and sort by. */
export function resultColumns({ status, mobileCount, lowerBound, stats }: Result): ResultColumns {
  const { solveMs, evaluations, iterations, bestIteration } = stats;
  const gap = mobileCount === null || lowerBound === null ? null : mobileCount - lowerBound;
  return { status, mobileCount, lowerBound, gap, solveMs, evaluations, iterations, bestIteration };
}

export function endingColumns(ending: Ending): Partial<Run> {
  if (ending.kind === 'solved') return { state: 'SUCCEEDED', declined: false, ...resultColumns(ending.result) };
  // A plugin can throw anything, and Postgres text holds neither NUL nor half of a surrogate pair.
  const failure = ending.reason.slice(0, MAX_REASON_LENGTH).replaceAll('\0', '\uFFFD').toWellFormed();
  return { state: 'FAILED', declined: ending.kind === 'declined', failure };
}

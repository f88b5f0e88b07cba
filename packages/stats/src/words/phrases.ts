import { countOf, formatCount } from '@cordon/core';
import type { OutcomeCounts } from '../model/comparison.ts';

const MOST_NAMES = 4;

/** `a, b and c`; a long list ends `and 12 others`. */
export function listOf(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMES
      ? [...names.slice(0, MOST_NAMES - 1), countOf(names.length - MOST_NAMES + 1, 'other')]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

export function formatP(p: number): string {
  return p < 0.001 ? '< 0.001' : p.toFixed(3);
}

/** `p = 0.031`, `p < 0.001`. */
export function stateP(p: number): string {
  return p < 0.001 ? `p ${formatP(p)}` : `p = ${formatP(p)}`;
}

/** `2 failed, 1 cancelled`; empty when every run was solved. */
export function describeUnsolved(counts: OutcomeCounts): string {
  return (['failed', 'declined', 'infeasible', 'cancelled'] as const)
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => `${formatCount(counts[outcome])} ${outcome}`)
    .join(', ');
}

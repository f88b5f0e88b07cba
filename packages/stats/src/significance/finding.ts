import type { Finding } from '../model/significance.ts';

export const ALPHA = 0.05;

/** `leastP` is the best that samples of this size could have shown. */
export function findingOf(p: number, leastP: number): Finding {
  return p <= ALPHA ? 'significant' : leastP > ALPHA ? 'insufficient' : 'inconclusive';
}

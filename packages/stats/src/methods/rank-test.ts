import { normalTail } from './distributions.ts';

/** What a two-sided rank test says of two samples. */
export interface RankTest {
  readonly statistic: number;
  readonly p: number;
  readonly exact: boolean;
  /** The least p that samples of this size could give. */
  readonly leastP: number;
  readonly firstIsLower: boolean;
}

/** Twice the smaller tail. `ways[s]` counts the equally likely arrangements whose statistic is s. */
export function exactP(ways: Float64Array, observed: number): number {
  let atMost = 0;
  let atLeast = 0;
  for (let value = 0; value <= observed; value++) atMost += ways[value];
  for (let value = observed; value < ways.length; value++) atLeast += ways[value];
  return Math.min(1, (2 * Math.min(atMost, atLeast)) / (atMost + atLeast - ways[observed]));
}

/** For a statistic at `distance` from its mean. With no variance every value was tied, which is evidence of nothing. */
export function approximateP(distance: number, variance: number): number {
  return variance > 0 ? Math.min(1, 2 * normalTail(distance / Math.sqrt(variance))) : 1;
}

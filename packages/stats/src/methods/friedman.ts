import { sum } from './descriptive.ts';
import { chiSquareTail, rangeCriticalValue } from './distributions.ts';

export interface Friedman {
  readonly statistic: number;
  readonly p: number;
  /** The p of blocks that all agree: the exact one, unless the approximation cannot get that low. */
  readonly leastP: number;
}

/** Each block ranks the same groups. The observed spread of ranks is the divisor, which corrects for ties. */
export function friedman(blocks: readonly (readonly number[])[]): Friedman {
  const groups = blocks[0].length;
  const centre = (groups + 1) / 2;
  const between = sum(blocks[0].map((_, group) => sum(blocks.map((ranks) => ranks[group] - centre)) ** 2));
  const spread = sum(blocks.flat().map((rank) => (rank - centre) ** 2));
  const statistic = spread > 0 ? ((groups - 1) * between) / spread : 0;
  const orders = blocks[0].reduce((product, _, group) => product * (group + 1), 1);
  return {
    statistic,
    p: chiSquareTail(statistic, groups - 1),
    leastP: Math.max(orders ** (1 - blocks.length), chiSquareTail(blocks.length * (groups - 1), groups - 1)),
  };
}

/** Nemenyi's least significant difference between two mean ranks. */
export function criticalDifference(groups: number, blocks: number, alpha: number): number {
  return rangeCriticalValue(groups, alpha) * Math.sqrt((groups * (groups + 1)) / (12 * blocks));
}

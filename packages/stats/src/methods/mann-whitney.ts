import { sum } from './descriptive.ts';
import { approximateP, exactP, type RankTest } from './rank-test.ts';
import { compareNumbers, rank } from './ranks.ts';

const EXACT_SMALLER_SAMPLE = 8;
const EXACT_BOTH_SAMPLES = 200;

/** `a12` is the chance that a value of the first sample is below one of the second, ties counting half. */
export function mannWhitney(first: readonly number[], second: readonly number[]): RankTest & { a12: number } {
  const { ranks, tieTerm } = rank([...first, ...second], compareNumbers);
  const size = ranks.length;
  const pairs = first.length * second.length;
  const firstRanks = ranks.slice(0, first.length);
  const statistic = sum(firstRanks) - (first.length * (first.length + 1)) / 2;

  const smaller = first.length <= second.length ? firstRanks : ranks.slice(first.length);
  const exact = smaller.length <= EXACT_SMALLER_SAMPLE && size <= EXACT_BOTH_SAMPLES;
  const variance = (pairs / 12) * (size + 1 - tieTerm / (size * (size - 1)));
  return {
    statistic,
    p: exact
      ? exactP(countRankSums(ranks, smaller.length), 2 * sum(smaller))
      : approximateP(Math.abs(statistic - pairs / 2) - 0.5, variance),
    exact,
    leastP: 2 / binomial(size, smaller.length),
    firstIsLower: statistic < pairs / 2,
    a12: (pairs - statistic) / pairs,
  };
}

/** In how many ways `drawn` of the ranks reach each sum. Sums are doubled, which makes tied ranks whole. */
function countRankSums(ranks: readonly number[], drawn: number): Float64Array {
  const ways = Array.from({ length: drawn + 1 }, (_, count) => new Float64Array(2 * ranks.length * count + 1));
  ways[0][0] = 1;
  for (const next of ranks) {
    const doubled = Math.round(2 * next);
    for (let count = drawn; count > 0; count--) {
      const without = ways[count - 1];
      const withNext = ways[count];
      for (let total = 0; total < without.length; total++) withNext[total + doubled] += without[total];
    }
  }
  return ways[drawn];
}

function binomial(size: number, drawn: number): number {
  let ways = 1;
  for (let step = 1; step <= drawn; step++) ways = (ways * (size - drawn + step)) / step;
  return ways;
}

import { sum } from './descriptive.ts';
import { approximateP, exactP, type RankTest } from './rank-test.ts';
import { compareNumbers, rank } from './ranks.ts';

const EXACT_DIFFERENCES = 50;

/** The signed-rank test on first − second. Differences of zero are set aside, as Wilcoxon did. */
export function wilcoxon(differences: readonly number[]): RankTest {
  const signed = differences.filter((difference) => difference !== 0);
  const size = signed.length;
  const { ranks, tieTerm } = rank(signed.map(Math.abs), compareNumbers);
  const positive = sum(ranks.filter((_, index) => signed[index] > 0));
  const negative = sum(ranks) - positive;

  const exact = size <= EXACT_DIFFERENCES;
  const variance = (size * (size + 1) * (2 * size + 1)) / 24 - tieTerm / 48;
  return {
    statistic: Math.min(positive, negative),
    p: exact ? exactP(countSignedSums(ranks), 2 * positive) : approximateP(Math.abs(positive - negative) / 2, variance),
    exact,
    leastP: 2 ** (1 - differences.length),
    firstIsLower: positive < negative,
  };
}

/** How many subsets of the ranks reach each sum. Sums are doubled, which makes tied ranks whole. */
function countSignedSums(ranks: readonly number[]): Float64Array {
  const ways = new Float64Array(2 * sum(ranks) + 1);
  ways[0] = 1;
  for (const next of ranks) {
    const doubled = Math.round(2 * next);
    for (let total = ways.length - 1; total >= doubled; total--) ways[total] += ways[total - doubled];
  }
  return ways;
}

import { ascending } from '../methods/descriptive.ts';

/** No curve has more points than this, however many runs lie behind it. */
export const MOST_POINTS = 60;

/** At most `count` of the items, evenly spread, with the first and the last. */
export function thin<Item>(items: readonly Item[], count = MOST_POINTS): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, step) => items[Math.round((step * (items.length - 1)) / (count - 1))]);
}

/** The share of the values at or below each of them. An infinite value is in the whole, and never reached. */
export function cumulativeShares(values: readonly number[]): readonly { value: number; share: number }[] {
  const sorted = ascending(values);
  const steps: { value: number; share: number }[] = [];
  for (const [index, value] of sorted.entries()) {
    if (value < Infinity && value !== sorted[index + 1]) steps.push({ value, share: (index + 1) / sorted.length });
  }
  return thin(steps);
}

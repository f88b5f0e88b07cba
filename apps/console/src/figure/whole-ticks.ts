import { formatNumber } from '@/text/numbers.ts';

interface CountScale {
  readonly domain: [number, number];
  readonly ticks: number;
  readonly tickFormat: (count: number) => string;
}

/** A scale for things that are counted, which never marks half of one. `margin` is kept clear at each end. */
export function wholeTicks(counts: readonly number[], margin = 0): CountScale {
  const least = counts.reduce((found, count) => Math.min(found, count), counts.at(0) ?? 0);
  const most = counts.reduce((found, count) => Math.max(found, count), least);
  const low = Math.max(0, least - margin);
  const high = Math.max(low + 1, most + margin);
  return { domain: [low, high], ticks: Math.min(6, high - low), tickFormat: (count) => formatNumber(count) };
}

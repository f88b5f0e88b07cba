import type { ScaleOptions } from '@observablehq/plot';

/** A logarithmic scale over whole powers of ten, which holds every positive one of `values`. */
export function logScale(values: readonly number[], tickFormat: (value: number) => string): ScaleOptions {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const low = Math.floor(powers.reduce((least, power) => Math.min(least, power), powers[0] ?? 0));
  const high = Math.ceil(powers.reduce((most, power) => Math.max(most, power), low + 1));
  const ticks = Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step));
  return { type: 'log', domain: [10 ** low, 10 ** high], clamp: true, ticks, tickFormat };
}

import { formatCount } from '@cordon/core';

export function whole(value: number | null): string {
  return value === null ? '' : formatCount(Math.round(value));
}

export function decimal(value: number | null, digits: number): string {
  return value?.toFixed(digits) ?? '';
}

/** A gap too small to show must not pass for the optimum. */
export function percentage(fraction: number | null): string {
  if (fraction === null) return '';
  return fraction > 0 && fraction < 0.0005 ? '<0.1%' : `${(100 * fraction).toFixed(1)}%`;
}

export function duration(ms: number | null): string {
  if (ms === null) return '';
  const [value, unit] = ms < 999.5 ? [ms, 'ms'] : [ms / 1000, 's'];
  return `${value.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0)} ${unit}`;
}

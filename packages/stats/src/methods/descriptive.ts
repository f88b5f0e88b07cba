export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The mean of the values that are known; null if none is. */
export function mean(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? sum(known) / known.length : null;
}

export function sampleDeviation(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const centre = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

export function ascending(values: readonly number[]): Float64Array {
  return new Float64Array(values).sort();
}

/** Linear interpolation, as NumPy's default. Null when there are no values or it falls among infinite ones. */
export function quantile(sorted: Float64Array, fraction: number): number | null {
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  const value = below + (sorted[Math.ceil(position)] - below) * (position % 1);
  return Number.isFinite(value) ? value : null;
}

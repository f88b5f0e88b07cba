type Maybe = number | null | undefined;

/** Stands where a value does not exist. */
export const NO_VALUE = '–';

// One locale, as in the exports and on the command line: a table pasted between colleagues must mean the same.
const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat('en-US', { ...options, signDisplay: 'negative' }));
  return formats.get(key)!.format(value);
}

/** `12,345`, or `12,345.60` with two decimals. */
export function formatNumber(value: Maybe, decimals = 0): string {
  if (value == null) return NO_VALUE;
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** Three significant digits, but never rounds a whole part: `0.0123`, `12.3`, `12,345`. */
export function formatBrief(value: Maybe): string {
  if (value == null) return NO_VALUE;
  return Math.abs(value) >= 100 ? formatNumber(value) : format(value, { maximumSignificantDigits: 3 });
}

/** `1 mobile`, `1,200 mobiles`. */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

/** Takes a fraction: 0.042 is `4.2%`. */
export function formatPercent(fraction: Maybe, decimals = 1): string {
  return fraction == null ? NO_VALUE : `${formatNumber(fraction * 100, decimals)}%`;
}

/** `12.5 m`, `9,400 m`, `48.2 km`. */
export function formatMetres(metres: Maybe): string {
  if (metres == null) return NO_VALUE;
  return Math.abs(metres) < 10_000 ? `${formatBrief(metres)} m` : `${formatBrief(metres / 1000)} km`;
}

/** `0.42 ms`, `1.5 s`, `2 min 5 s`, `1 h 12 min`. */
export function formatDuration(ms: Maybe): string {
  if (ms == null) return NO_VALUE;
  if (ms < 999.5) return `${ms < 1 ? format(ms, { maximumSignificantDigits: 2 }) : formatBrief(ms)} ms`;
  if (ms < 59_950) return `${formatBrief(ms / 1000)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** `p = 0.032`, `p < 0.001`. */
export function formatP(p: number): string {
  return p < 0.001 ? 'p < 0.001' : `p = ${formatNumber(p, 3)}`;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** `21 Dec 2026, 14:05`, in the reader's time zone. */
export function formatDateTime(iso: string): string {
  return new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

/** `just now`, `5 minutes ago`, `in 6 days`; a month or more away, the date. */
export function formatRelative(iso: string, now: number): string {
  const offset = Date.parse(iso) - now;
  const size = Math.abs(offset);
  if (size < MINUTE) return 'just now';
  if (size >= 30 * DAY) return new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'medium' });
  const words = new Intl.RelativeTimeFormat('en');
  if (size < 59.5 * MINUTE) return words.format(Math.round(offset / MINUTE), 'minute');
  if (size < 23.5 * HOUR) return words.format(Math.round(offset / HOUR), 'hour');
  return words.format(Math.round(offset / DAY), 'day');
}

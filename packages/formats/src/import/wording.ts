import { quote } from '@cordon/core';

/** A flag as it must be typed in a shell. */
export function flag(name: string, value: string | number): string {
  const text = String(value);
  return `--${name} ${/^[\p{L}\d_.,=+/:-]+$/u.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`}`;
}

/** The first few, quoted. */
export function listOf(values: readonly (string | number)[], most = 5): string {
  return values.slice(0, most).map(quote).join(', ') + (values.length > most ? ', …' : '');
}

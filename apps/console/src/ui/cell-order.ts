const collator = new Intl.Collator('en', { numeric: true });

/** Numbers by size, and text as people read it: `s2` before `s10`. */
export function compareCells(a: string | number, b: string | number): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}

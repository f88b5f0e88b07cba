/** Trimmed text, or a number where the format itself says so. An absent cell is ''. */
export type Cell = string | number;

const MISSING = /^(?:[-–—?.]+|#?n[/.]?a\.?|n\.?d\.?|null|none|nil|unknown|missing|tbd|<na>|\\N)?$/i;

export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 8 && MISSING.test(cell);
}

/** The form in which two texts are compared: whatever their letter case, accents, width or padding. */
export function fold(cell: Cell): string {
  const text = String(cell).toLowerCase();
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Full-width digits, typographic minus signs and every kind of space, as a keyboard has them. */
export function plainSigns(text: string): string {
  return text.normalize('NFKC').replace(/[−–‐]/g, '-');
}

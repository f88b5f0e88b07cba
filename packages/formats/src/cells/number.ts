import { type Cell, plainSigns } from './cell.ts';

export type DecimalMark = 'point' | 'comma';

/** A number as it was written, with its value under each decimal mark that can explain it. */
export interface WrittenNumber extends Partial<Record<DecimalMark, number>> {
  readonly unit: string;
}

/** Longer text is no number, angle or date, and is kept from the patterns. */
export const LONGEST_VALUE = 80;

const PARTS = /^([+-]?) ?([\d.,](?:[\d.,'’ ]*[\d.,])?)(e[+-]?\d+)? ?([\p{L}%][\p{L} .]*)?$/iu;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:[,'’ ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,\d+)?$/;

export function parseNumber(text: string): WrittenNumber | undefined {
  const parts = text.length <= LONGEST_VALUE ? PARTS.exec(plainSigns(text)) : null;
  if (!parts) return undefined;
  const [, sign, digits, exponent = '', unit = ''] = parts;
  const valueOf = (pattern: RegExp, grouping: RegExp): number | undefined => {
    const value = pattern.test(digits) ? Number(sign + digits.replace(grouping, '').replace(',', '.') + exponent) : NaN;
    return Number.isFinite(value) ? value : undefined;
  };
  const [point, comma] = [valueOf(WITH_POINT, /[,'’ ]/g), valueOf(WITH_COMMA, /[.'’ ]/g)];
  if (point === undefined && comma === undefined) return undefined;
  // Nobody groups thousands before an exponent.
  if (exponent && point !== undefined && comma !== undefined)
    return digits.includes(',') ? { comma, unit } : { point, unit };
  return { point, comma, unit };
}

/** The decimal mark that this cell proves, if any: 12,5 does and 1,250 does not. */
export function markShownBy(cell: Cell): DecimalMark | undefined {
  const written = typeof cell === 'string' ? parseNumber(cell) : undefined;
  if (!written) return undefined;
  return written.comma === undefined ? 'point' : written.point === undefined ? 'comma' : undefined;
}

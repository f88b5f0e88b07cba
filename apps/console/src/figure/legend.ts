import { formatNumber } from '@/text/numbers.ts';

export interface LegendEntry {
  readonly label: string;
  /** A CSS colour; `var(--token)` is allowed. */
  readonly colour: string;
  /** An SVG dash pattern, which draws the key as a line; `'none'` for a solid one. */
  readonly dash?: string;
}

/** The proven optimum looks the same in every chart. */
export const OPTIMUM_STROKE = { stroke: 'var(--ink)', strokeDasharray: '4 4' };

export function optimumKey(optimum?: number): LegendEntry {
  const label = optimum === undefined ? 'Proven optimum' : `Proven optimum: ${formatNumber(optimum)}`;
  return { label, colour: OPTIMUM_STROKE.stroke, dash: OPTIMUM_STROKE.strokeDasharray };
}

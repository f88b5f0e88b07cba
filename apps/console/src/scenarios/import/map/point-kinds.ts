import type { Point } from '@/api/documents.ts';

const circle = (radius: number): string =>
  `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Each kind has a shape of its own as well as a colour. The last is drawn on top. */
export const POINT_KINDS = {
  filtered: { label: 'Filtered out', shape: circle(2.5), fill: 'none', stroke: 'var(--sensor)' },
  outside: { label: 'Outside the belt', shape: 'm-3 -3l6 6m0 -6l-6 6', fill: 'none', stroke: 'var(--series-1)' },
  mobile: { label: 'Mobile', shape: 'm0 -4l4 7h-8z', fill: 'var(--series-2)', stroke: 'none' },
  sensor: { label: 'Sensor', shape: circle(3), fill: 'var(--series-0)', stroke: 'none' },
} as const;

export type PointKind = keyof typeof POINT_KINDS;

export interface MapPoint extends Point {
  readonly id: string;
  readonly kind: PointKind;
}

/** One path for all the points of a kind, which stays quick where thousands of elements would not. */
export function pathOf(kind: PointKind, pixels: readonly Point[]): string {
  return pixels.map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}${POINT_KINDS[kind].shape}`).join('');
}

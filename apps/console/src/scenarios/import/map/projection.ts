import type { Point } from '@/api/documents.ts';
import type { Size } from '@/belt/camera.ts';

const METRES_PER_DEGREE = 111_195;
/** Clear space around what is shown, in pixels. The axes' labels live there. */
const MARGIN = 48;

/** A flat picture of the file's own coordinates, true to scale at its middle. Only the server's geodesy counts. */
export interface Projection {
  readonly metresPerPixel: number;
  readonly toPixel: (point: Point) => Point;
  readonly toPoint: (pixel: Point) => Point;
}

function rangeOf(values: readonly number[]): { middle: number; span: number } {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  return { middle: (least + most) / 2, span: most - least };
}

export function fitProjection(points: readonly Point[], degrees: boolean, { width, height }: Size): Projection {
  const [across, up] = [rangeOf(points.map(({ x }) => x)), rangeOf(points.map(({ y }) => y))];
  const metresPerY = degrees ? METRES_PER_DEGREE : 1;
  const metresPerX = degrees ? metresPerY * Math.max(0.02, Math.cos((up.middle * Math.PI) / 180)) : 1;
  const metresPerPixel =
    Math.max((across.span * metresPerX) / (width - 2 * MARGIN), (up.span * metresPerY) / (height - 2 * MARGIN)) || 1;
  const [xPerPixel, yPerPixel] = [metresPerPixel / metresPerX, metresPerPixel / metresPerY];
  return {
    metresPerPixel,
    toPixel: ({ x, y }) => ({
      x: width / 2 + (x - across.middle) / xPerPixel,
      y: height / 2 - (y - up.middle) / yPerPixel,
    }),
    toPoint: ({ x, y }) => ({
      x: across.middle + (x - width / 2) * xPerPixel,
      y: up.middle - (y - height / 2) * yPerPixel,
    }),
  };
}

/** At most `count` + 1 round values from `low` to `high`. */
export function roundValues(low: number, high: number, count: number): number[] {
  const least = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= least)!;
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** Across the antimeridian the preview's longitudes run on past ±180. */
export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** An end of the belt as its field takes it, with no more decimals than a pixel can mean. */
export function formatEnd({ x, y }: Point, degrees: boolean, { metresPerPixel }: Projection): string {
  const pixel = metresPerPixel / (degrees ? METRES_PER_DEGREE : 1);
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(pixel))));
  return (degrees ? [y, wrapLongitude(x)] : [x, y]).map((value) => Number(value.toFixed(decimals))).join(', ');
}

import type { Point } from '@cordon/core';
import { METRES_IN } from '../cells/units.ts';
import { centredFrame } from '../frame/belt-frame.ts';
import { longitudeNear, LONGEST_BELT, RADIANS, widestBelt } from '../frame/sphere.ts';
import type { SuggestedBelt } from '../import/preview-types.ts';
import { frameBetween, type OwnUnit } from './define-belt.ts';
import { sampleOf } from './place.ts';

const SAMPLE = 2000;
const METRES_IN_DEGREE = 111_000;
/** Of points spread too far for one belt, the shares nearest their middle that are tried in turn. */
const SHARES = [0.98, 0.9, 0.75, 0.5, 0.25, 0.1, 0.03];

export interface Suggestion extends SuggestedBelt {
  /** How many of the points it was fitted to. */
  readonly holds: number;
}

/** A narrow belt round the points, in round figures. `radius` sizes it where the points have no breadth. */
export async function suggestBelt(
  points: readonly Point[],
  unit: OwnUnit,
  radius?: number,
): Promise<Suggestion | undefined> {
  if (points.length === 0) return undefined;
  const whole = await fitBelt(points, unit, radius);
  if (whole) return whole;
  const middle = middleOf(points, unit);
  const away = ({ x, y }: Point): number =>
    Math.hypot((longitudeNear(x, middle.x) - middle.x) * Math.cos(middle.y * RADIANS), y - middle.y);
  const nearest = sampleOf(points, SAMPLE)
    .map(away)
    .sort((a, b) => a - b);
  for (const share of SHARES) {
    const reach = nearest[Math.floor((nearest.length - 1) * share)];
    const part = await fitBelt(
      points.filter((point) => away(point) <= reach),
      unit,
      radius,
    );
    if (part) return part;
  }
  return undefined;
}

/** The median point. Longitudes are counted from the first point's. */
export function middleOf(points: readonly Point[], unit: OwnUnit): Point {
  const sample = sampleOf(points, SAMPLE);
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const x = median(sample.map((point) => (unit === 'degrees' ? longitudeNear(point.x, sample[0].x) : point.x)));
  return { x: unit === 'degrees' ? longitudeNear(x, 0) : x, y: median(sample.map(({ y }) => y)) };
}

async function fitBelt(points: readonly Point[], unit: OwnUnit, radius?: number): Promise<Suggestion | undefined> {
  const lineThrough = (from: Point, to: Point): ReturnType<typeof centredFrame> =>
    centredFrame(frameBetween(from, to, unit), 0);

  // Find the direction on a sample, in a plane laid at its middle.
  const middle = middleOf(points, unit);
  const local = await lineThrough(middle, { x: middle.x + Math.max(1e-3, Math.abs(middle.x) * 1e-6), y: middle.y });
  const flat = sampleOf(points, SAMPLE).map(local.toBelt);
  const angle = narrowestAngle(flat);
  const rough = boxOf(flat, (point) => turn(point, -angle));
  const reach = Math.max(rough.right - rough.left, 1) / 2;
  const centre = { x: (rough.left + rough.right) / 2, y: (rough.low + rough.high) / 2 };
  const [start, end] = [-reach, reach].map((along) => local.toOwn(turn({ x: centre.x + along, y: centre.y }, angle)));

  // Measure every point from that line, with room for rounding its ends.
  const line = await lineThrough(start, end);
  const { left, right, low, high } = boxOf(points, line.toBelt);
  const span = Math.max(right - left, high - low);
  const margin = span > 0 ? span / 200 : (radius ?? 100);
  const length = right - left + 2 * margin;
  const width = roundUp(Math.max(2 * (Math.max(high, -low) + margin), Math.min(2 * (radius ?? Infinity), length / 10)));
  if (!(width > 0) || (unit === 'degrees' && (length > LONGEST_BELT * 0.99 || width > widestBelt(length) * 0.99)))
    return undefined;

  const metresInOne = unit === 'degrees' ? METRES_IN_DEGREE : METRES_IN[unit];
  const decimals = Math.min(100, Math.max(0, Math.ceil(-Math.log10(margin / metresInOne))));
  const [from, to] = [left - margin, right + margin].map((along) => {
    const { x, y } = line.toOwn({ x: along, y: 0 });
    return (unit === 'degrees' ? [y, x] : [x, y]).map((value) => Number(value.toFixed(decimals))).join(',');
  });
  return { from, to, width, holds: points.length };
}

/** From -90° to 90°, so that the belt runs eastward. An axis wins unless another direction is clearly narrower. */
function narrowestAngle(points: readonly Point[]): number {
  const widthAt = (angle: number): number => {
    const { low, high } = boxOf(points, (point) => turn(point, -angle));
    return high - low;
  };
  const narrowest = (angles: number[]): number => {
    const widths = angles.map(widthAt);
    return angles[widths.indexOf(Math.min(...widths))];
  };
  let best = 0;
  for (let step = Math.PI / 60; step > 1e-6; step /= 30)
    best = narrowest(Array.from({ length: 61 }, (_, index) => best + (index - 30) * step));
  const axis = narrowest([0, Math.PI / 2]);
  return widthAt(axis) <= widthAt(best) * 1.1 ? axis : best;
}

function turn({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

function boxOf(
  points: readonly Point[],
  move: (point: Point) => Point,
): Record<'left' | 'right' | 'low' | 'high', number> {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const point of points) {
    const { x, y } = move(point);
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.low = Math.min(box.low, y);
    box.high = Math.max(box.high, y);
  }
  return box;
}

/** To two significant digits. */
function roundUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / step) * step).toPrecision(3));
}

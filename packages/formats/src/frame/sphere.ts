import type { Point } from '@cordon/core';

export const EARTH_RADIUS = 6_371_009;
export const RADIANS = Math.PI / 180;

type Vector = readonly [number, number, number];

/** How far along the great circle from `from` to `to` a point lies, in radians. A first guess for the ellipsoid. */
export function angleAlong(from: Point, to: Point): (point: Point) => number {
  const [start, end] = [vectorOf(from), vectorOf(to)];
  const cosine = dot(start, end);
  const ahead: Vector = [end[0] - cosine * start[0], end[1] - cosine * start[1], end[2] - cosine * start[2]];
  const sine = Math.hypot(...ahead);
  return (point) => {
    const vector = vectorOf(point);
    return Math.atan2(dot(vector, ahead), dot(vector, start) * sine);
  };
}

/** The same meridian, numbered within half a turn of `reference`. */
export function longitudeNear(longitude: number, reference: number): number {
  return longitude - 360 * Math.round((longitude - reference) / 360);
}

function vectorOf({ x, y }: Point): Vector {
  const level = Math.cos(y * RADIANS);
  return [level * Math.cos(x * RADIANS), level * Math.sin(x * RADIANS), Math.sin(y * RADIANS)];
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** A quarter of the globe. Beyond it, the shortest way between two points on an edge strays far from the belt. */
export const LONGEST_BELT = 10_000_000;
/** The promised 0.1%, less a reserve for the ellipsoid and for terms of higher order. */
const MAX_STRETCH = 0.00098;

/**
 * The width up to which a belt lies flat within 0.1%. The worst case is along an edge, at h from the centre line, where
 * a length L is overstated by (h / R)² · tan(L / 2R) / (L / R).
 */
export function widestBelt(length: number): number {
  const angle = Math.max(length, 1) / EARTH_RADIUS;
  return 2 * EARTH_RADIUS * Math.sqrt((MAX_STRETCH * angle) / Math.tan(angle / 2));
}

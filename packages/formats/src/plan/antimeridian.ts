import type { Point } from '@cordon/core';
import { longitudeNear } from '../frame/sphere.ts';

/** Cuts a line where it crosses the antimeridian (RFC 7946, 3.1.9), so that no map draws it round the globe. */
export function cutLine(points: readonly Point[]): Point[][] {
  const parts = [[points[0]]];
  for (let index = 1; index < points.length; index++) {
    const [start, end] = [points[index - 1], points[index]];
    if (Math.abs(end.x - start.x) > 180) {
      const edge = 180 * Math.sign(start.x);
      const { y } = crossing(start, { x: longitudeNear(end.x, start.x), y: end.y }, edge);
      parts[parts.length - 1].push({ x: edge, y });
      parts.push([{ x: -edge, y }]);
    }
    parts[parts.length - 1].push(end);
  }
  return parts;
}

/** The same for an open ring whose longitudes run on past ±180. */
export function cutRing(ring: readonly Point[]): Point[][] {
  const beyond = ring.find(({ x }) => Math.abs(x) > 180);
  if (!beyond) return [[...ring]];
  const side = Math.sign(beyond.x);
  const clip = (keeps: (point: Point) => boolean): Point[] =>
    ring.flatMap((start, index) => {
      const end = ring[(index + 1) % ring.length];
      return [
        ...(keeps(start) ? [start] : []),
        ...(keeps(start) === keeps(end) ? [] : [crossing(start, end, 180 * side)]),
      ];
    });
  return [
    clip(({ x }) => x * side <= 180),
    clip(({ x }) => x * side > 180).map(({ x, y }) => ({ x: x - 360 * side, y })),
  ];
}

function crossing(start: Point, end: Point, x: number): Point {
  return { x, y: start.y + ((end.y - start.y) * (x - start.x) || 0) / (end.x - start.x || 1) };
}

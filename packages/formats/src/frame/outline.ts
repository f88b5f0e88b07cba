import type { Belt, Point } from '@cordon/core';
import type { BeltFrame } from './belt-frame.ts';
import { longitudeNear } from './sphere.ts';

/** Short enough that a straight line in degrees follows the belt's edge. */
const STEP_METRES = 20_000;

/** The belt's edge in the user's coordinates, anticlockwise. Longitudes run on past ±180. */
export function outlineOf(frame: BeltFrame, { length, width }: Belt): Point[] {
  const corners = [
    { x: 0, y: 0 },
    { x: length, y: 0 },
    { x: length, y: width },
    { x: 0, y: width },
  ];
  if (!frame.degrees) return corners.map(frame.toOwn);
  const edge = corners.flatMap((start, index) => {
    const end = corners[(index + 1) % corners.length];
    const steps = Math.min(200, Math.ceil(Math.hypot(end.x - start.x, end.y - start.y) / STEP_METRES));
    return Array.from({ length: steps }, (_, step) =>
      frame.toOwn({ x: start.x + ((end.x - start.x) * step) / steps, y: start.y + ((end.y - start.y) * step) / steps }),
    );
  });
  return unwrap(edge);
}

/** Renumbers longitudes so that the line through these points makes no jump at the antimeridian. */
function unwrap(points: readonly Point[]): Point[] {
  let previous = points[0]?.x ?? 0;
  return points.map(({ x, y }) => ({ x: (previous = longitudeNear(x, previous)), y }));
}

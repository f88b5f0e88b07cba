import type { Frame, Point, Scenario } from '@cordon/core';
import { METRES_IN, scale } from '../cells/units.ts';

/** Converts between the belt's coordinates and the user's own. In degrees, x is the longitude and y the latitude. */
export interface BeltFrame {
  readonly degrees: boolean;
  readonly toOwn: (point: Point) => Point;
  readonly toBelt: (point: Point) => Point;
}

/** A frame whose centre line, y = width / 2, is `length` metres long. Seen along it, y grows to the left. */
export interface CentredFrame extends BeltFrame {
  readonly length: number;
}

const UNMOVED_FRAME: BeltFrame = {
  degrees: false,
  toOwn: ({ x, y }) => ({ x, y }),
  toBelt: ({ x, y }) => ({ x, y }),
};

/** Asynchronous, because only a scenario in degrees loads the geodesic library. */
export async function openFrame({ frame, belt }: Pick<Scenario, 'frame' | 'belt'>): Promise<BeltFrame> {
  return frame ? centredFrame(frame, belt.width) : UNMOVED_FRAME;
}

export async function centredFrame(frame: Frame, width: number): Promise<CentredFrame> {
  if (frame.kind === 'plane') return planeFrame(frame.from, frame.to, width, METRES_IN[frame.unit ?? 'm']);
  const { geodesicFrame } = await import('./geodesic-frame.ts');
  return geodesicFrame({ x: frame.from.lon, y: frame.from.lat }, { x: frame.to.lon, y: frame.to.lat }, width);
}

/** `unit` is the metres in one of the plane's own units. */
function planeFrame(from: Point, to: Point, width: number, unit: number): CentredFrame {
  const span = Math.hypot(to.x - from.x, to.y - from.y);
  const [cos, sin] = [(to.x - from.x) / span, (to.y - from.y) / span];
  return {
    degrees: false,
    length: scale(span, unit),
    toOwn: ({ x, y }) => ({
      x: from.x + (x * cos - (y - width / 2) * sin) / unit,
      y: from.y + (x * sin + (y - width / 2) * cos) / unit,
    }),
    toBelt: ({ x, y }) => ({
      x: scale((x - from.x) * cos + (y - from.y) * sin, unit),
      y: scale((y - from.y) * cos - (x - from.x) * sin, unit) + width / 2,
    }),
  };
}

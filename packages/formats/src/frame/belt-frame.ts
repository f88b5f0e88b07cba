import type { Point, Scenario } from '@cordon/core';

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

export const UNMOVED_FRAME: BeltFrame = {
  degrees: false,
  toOwn: ({ x, y }) => ({ x, y }),
  toBelt: ({ x, y }) => ({ x, y }),
};

/** Asynchronous, because only a scenario in degrees loads the geodesic library. */
export async function openFrame({ frame, belt }: Pick<Scenario, 'frame' | 'belt'>): Promise<BeltFrame> {
  if (!frame) return UNMOVED_FRAME;
  if (frame.kind === 'plane') return planeFrame(frame.from, frame.to, belt.width);
  const { geodesicFrame } = await import('./geodesic-frame.ts');
  return geodesicFrame({ x: frame.from.lon, y: frame.from.lat }, { x: frame.to.lon, y: frame.to.lat }, belt.width);
}

export function planeFrame(from: Point, to: Point, width: number): CentredFrame {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return {
    degrees: false,
    length,
    toOwn: ({ x, y }) => ({
      x: from.x + x * cos - (y - width / 2) * sin,
      y: from.y + x * sin + (y - width / 2) * cos,
    }),
    toBelt: ({ x, y }) => ({
      x: (x - from.x) * cos + (y - from.y) * sin,
      y: (y - from.y) * cos - (x - from.x) * sin + width / 2,
    }),
  };
}

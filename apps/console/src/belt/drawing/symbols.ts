import type { Point } from '@/api/documents.ts';
import type { Camera } from '../camera.ts';
import type { Stop } from '../scene.ts';
import type { Ink, Pen } from './pen.ts';

/** Each kind of thing has a shape of its own, so that nothing is told by colour alone. */
export type Symbol = (pen: Pen, x: number, y: number, size: number) => void;

export const dot: Symbol = (pen, x, y, size) => pen.circle(x, y, 0.6 * size);

export const diamond: Symbol = (pen, x, y, size) =>
  pen.path([x, y - size, x + size, y, x, y + size, x - size, y], true);

export const triangle: Symbol = (pen, x, y, size) =>
  pen.path([x, y - size, x + 0.9 * size, y + 0.7 * size, x - 0.9 * size, y + 0.7 * size], true);

export const cross: Symbol = (pen, x, y, size) => {
  const arm = 0.7 * size;
  pen.path([x - arm, y - arm, x + arm, y + arm, x, y, x - arm, y + arm, x + arm, y - arm]);
};

export const square: Symbol = (pen, x, y, size) => box(pen, x - 0.6 * size, y - 0.6 * size, 1.2 * size, 1.2 * size);

export function box(pen: Pen, x: number, y: number, width: number, height: number): void {
  pen.path([x, y, x + width, y, x + width, y + height, x, y + height], true);
}

/** With more than this of one kind in sight, shapes would be an unreadable smear as well as slow. */
const MOST_SHAPES = 2500;

export const SYMBOL_SIZE = 4;

export function inSight<Thing extends Point & { readonly radius?: number }>(
  things: readonly Thing[],
  camera: Camera,
): Thing[] {
  const margin = SYMBOL_SIZE / camera.scale;
  const { left, right, bottom, top } = camera.visible;
  return things.filter(({ x, y, radius = 0 }) => {
    const reach = radius + margin;
    return x + reach >= left && x - reach <= right && y + reach >= bottom && y - reach <= top;
  });
}

export function paintDiscs(pen: Pen, camera: Camera, discs: readonly Stop[], ink: Ink): void {
  if (discs.length > MOST_SHAPES) return;
  pen.dip(ink);
  for (const { x, y, radius } of discs) {
    if (radius * camera.scale >= 2) pen.circle(camera.pixelX(x), camera.pixelY(y), radius * camera.scale);
  }
}

export function paintSymbols(
  pen: Pen,
  camera: Camera,
  points: readonly Point[],
  symbol: Symbol,
  ink: Ink,
  size: number,
): void {
  if (points.length > MOST_SHAPES) {
    pen.specks(points, camera, ink.stroke ?? ink.fill!, ink.strokeOpacity ?? ink.fillOpacity ?? 1);
    return;
  }
  pen.dip(ink);
  for (const { x, y } of points) symbol(pen, camera.pixelX(x), camera.pixelY(y), size);
}

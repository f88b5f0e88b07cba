import type { Point } from '@cordon/core';
import type { DefinedBelt } from './define-belt.ts';

/** A point's place in the belt, or undefined if it lies outside. One on an edge is inside, whatever the rounding. */
export function placeInside(
  { belt: { length, width }, frame, projection }: DefinedBelt,
  point: Point,
): Point | undefined {
  const slack = !frame ? 0 : projection.degrees ? 1e-3 : 1e-9 * Math.max(length, width);
  const { x, y } = projection.toBelt(point);
  if (!(x >= -slack && x <= length + slack && y >= -slack && y <= width + slack)) return undefined;
  return { x: Math.min(Math.max(x, 0), length), y: Math.min(Math.max(y, 0), width) };
}

/** At most `count` items, evenly drawn. */
export function sampleOf<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
}

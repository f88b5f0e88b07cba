import type { Point } from '@cordon/core';
import { element, INK, pathThrough } from './markup.ts';

/** The map and its legend draw with the same symbols. `radii` are a disc's, in pixels. */
export function disc({ x, y }: Point, radii: Point, title = ''): string {
  return radii.x === radii.y
    ? element('circle', { cx: x, cy: y, r: radii.x }, title)
    : element('ellipse', { cx: x, cy: y, rx: radii.x, ry: radii.y }, title);
}

export function dot(at: Point, radius: number, title = ''): string {
  return disc(at, { x: radius, y: radius }, title);
}

export function cross({ x, y }: Point, title = ''): string {
  return element('path', { d: `${pathThrough([{ x: x - 3, y: y - 3 }])}l6 6m0-6l-6 6` }, title);
}

export function diamond({ x, y }: Point, title = ''): string {
  return element('path', { d: `${pathThrough([{ x, y: y - 4.5 }])}l4.5 4.5l-4.5 4.5l-4.5-4.5z` }, title);
}

/** Stops short of its end, so that the target stays in sight. */
export function arrow(start: Point, end: Point, title = ''): string {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (length < 12) return element('path', { d: pathThrough([start, end]) }, title);
  const back = (distance: number, aside: number): Point => ({
    x: end.x - ((end.x - start.x) * distance + (end.y - start.y) * aside) / length,
    y: end.y - ((end.y - start.y) * distance - (end.x - start.x) * aside) / length,
  });
  const d = pathThrough([start, back(4, 0)]) + pathThrough([back(10, 3), back(4, 0), back(10, -3)]);
  return element('path', { d }, title);
}

export const STYLES = {
  idleDisc: { fill: INK.idle, 'fill-opacity': 0.07, stroke: INK.idle, 'stroke-opacity': 0.3 },
  idleDot: { fill: INK.idle },
  weak: { stroke: INK.idle, 'stroke-width': 1.4 },
  move: { fill: 'none', stroke: INK.text, 'stroke-opacity': 0.75, 'stroke-width': 1.1 },
  sent: { fill: INK.text, stroke: '#fff' },
  spare: { fill: '#fff', stroke: INK.text },
  unfilled: { fill: INK.lack, stroke: '#fff' },
  chain: (colour: string) => ({ fill: 'none', stroke: colour, 'stroke-width': 2, 'stroke-linejoin': 'round' }),
  sensorDisc: (colour: string) => ({ fill: colour, 'fill-opacity': 0.2, stroke: colour, 'stroke-opacity': 0.55 }),
  targetDisc: (colour: string) => ({ fill: colour, 'fill-opacity': 0.06, stroke: colour, 'stroke-dasharray': '4 3' }),
  targetDot: (colour: string) => ({ fill: '#fff', stroke: colour, 'stroke-width': 1.6 }),
};

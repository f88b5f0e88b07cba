import type { Point } from '@cordon/core';
import type { BeltFrame } from '../../frame/belt-frame.ts';
import { longitudeNear } from '../../frame/sphere.ts';
import { element, INK, pathThrough, roundStep, text } from './markup.ts';
import { PAGE, type View } from './view.ts';

const SAMPLES = 24;
const MAX_LINES = 40;

type Axis = 'x' | 'y';

/** Lines of the user's own coordinates, which run aslant when the belt does, labelled where they leave the map. */
export function drawGrid(view: View, frame: BeltFrame): { lines: string[]; labels: string[] } {
  const centre = frame.toOwn(view.toBelt({ x: PAGE.width / 2, y: (PAGE.top + view.bottom) / 2 }));
  const ownAt = (pixel: Point): Point => {
    const { x, y } = frame.toOwn(view.toBelt(pixel));
    return { x: frame.degrees ? longitudeNear(x, centre.x) : x, y };
  };
  const corner = { x: PAGE.left, y: view.bottom };
  const far = { x: PAGE.right, y: PAGE.top };
  const edges = [
    between(corner, { x: far.x, y: corner.y }),
    between(corner, { x: corner.x, y: far.y }),
    between(far, { x: far.x, y: corner.y }),
    between(far, { x: corner.x, y: far.y }),
  ].map((pixels) => pixels.map((pixel) => ({ pixel, own: ownAt(pixel) })));
  const [bottom, left, , top] = edges;
  const rangeOf = (axis: Axis): number[] => {
    const values = edges.flat().map(({ own }) => own[axis]);
    return [Math.min(...values), Math.max(...values)];
  };

  const lines: string[] = [];
  const labels = new Map<Point, string>();
  for (const [axis, other] of [
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    const [[least, most], [start, end]] = [rangeOf(axis), rangeOf(other)];
    const here = ownAt(corner)[axis];
    const perPixel = Math.hypot(
      ownAt({ ...corner, x: corner.x + 1 })[axis] - here,
      ownAt({ ...corner, y: corner.y - 1 })[axis] - here,
    );
    const step = roundStep(Math.max(perPixel * 190, (most - least) / 12));
    for (let index = 0; index < MAX_LINES; index++) {
      const value = (Math.ceil(least / step) + index) * step;
      if (!(value <= most)) break;
      const line = between({ ...centre, [axis]: value, [other]: start }, { ...centre, [axis]: value, [other]: end });
      lines.push(element('path', { d: pathThrough(line.map((own) => view.toPage(frame.toBelt(own)))) }));
      const crowded = (at: Point): boolean =>
        [...labels.keys()].some(({ x, y }) => Math.abs(x - at.x) < 64 && Math.abs(y - at.y) < 14);
      // On a slanting belt both axes cross the bottom, so the second one's labels go along the top.
      const place = (axis === 'x' ? [bottom, left] : [left, top, bottom])
        .map((edge) => crossingOf(edge, axis, value))
        .find((at) => at && !crowded(at));
      if (place) labels.set(place, nameOf(axis, value, step, frame.degrees));
    }
  }
  return {
    lines,
    labels: [...labels].map(([{ x, y }, label]) =>
      x > PAGE.left
        ? text({ x, y: y + 16 }, label, { 'text-anchor': 'middle', fill: INK.faint })
        : text({ x: x - 6, y: y + 4 }, label, { 'text-anchor': 'end', fill: INK.faint }),
    ),
  };
}

function between(start: Point, end: Point): Point[] {
  return Array.from({ length: SAMPLES + 1 }, (_, index) => partWay(start, end, index / SAMPLES));
}

function partWay(start: Point, end: Point, share: number): Point {
  return { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share };
}

function crossingOf(edge: readonly { pixel: Point; own: Point }[], axis: Axis, value: number): Point | undefined {
  for (let index = 1; index < edge.length; index++) {
    const [start, end] = [edge[index - 1], edge[index]];
    const share = (value - start.own[axis]) / (end.own[axis] - start.own[axis]);
    if (share >= 0 && share <= 1) return partWay(start.pixel, end.pixel, share);
  }
  return undefined;
}

function nameOf(axis: Axis, value: number, step: number, degrees: boolean): string {
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step))));
  if (!degrees) return `${axis} ${Number(value.toFixed(decimals))}`;
  const angle = axis === 'x' ? longitudeNear(value, 0) : value;
  return `${Math.abs(angle).toFixed(decimals)}°${(axis === 'x' ? 'EW' : 'NS')[angle < 0 ? 1 : 0]}`;
}

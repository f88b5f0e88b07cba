import { barrierColour } from '@/theme/palette.ts';
import { type Camera, clamp } from '../camera.ts';
import { gapBetween, type Scene, type Stop, type Target } from '../scene.ts';
import type { Pen } from './pen.ts';
import { diamond, dot, inSight, paintDiscs, paintSymbols, triangle } from './symbols.ts';

interface Look {
  readonly discs: boolean;
  readonly moves: boolean;
  /** The one barrier to bring forward. */
  readonly focus: number | null;
  readonly size: number;
}

const FADED = 0.18;
/** With more sensors and targets than this in sight, barriers are plain lines. Each takes up to five shapes. */
const MOST_DETAILED = 1000;
export const GAP_DASH = [4, 3];

/** A chain as plain lines, leaving out stops that are off the picture or within a few pixels of the last. */
function paintOutline(pen: Pen, camera: Camera, stops: readonly Stop[]): void {
  const step = 3 / camera.scale;
  let corners: number[] = [];
  let last = stops[0];
  for (let index = 1; index < stops.length; index++) {
    const stop = stops[index];
    if (Math.abs(stop.x - last.x) + Math.abs(stop.y - last.y) < step && index < stops.length - 1) continue;
    if (camera.seesBetween(last, stop)) {
      if (corners.length === 0) corners.push(camera.pixelX(last.x), camera.pixelY(last.y));
      corners.push(camera.pixelX(stop.x), camera.pixelY(stop.y));
    } else if (corners.length > 0) {
      pen.path(corners);
      corners = [];
    }
    last = stop;
  }
  if (corners.length > 0) pen.path(corners);
}

/** Only the part of a line that is in the picture: zoomed far in, the rest would be millions of dashes. */
function paintLine(pen: Pen, camera: Camera, from: Stop | Target, to: Pick<Stop, 'x' | 'y'>): void {
  if (!camera.seesBetween(from, to)) return;
  const { left, right } = camera.visible;
  const slope = to.x === from.x ? 0 : (to.y - from.y) / (to.x - from.x);
  const [fromX, toX] = [clamp(from.x, left, right), clamp(to.x, left, right)];
  const [fromY, toY] = [from.y + (fromX - from.x) * slope, to.y + (toX - to.x) * slope];
  pen.path([camera.pixelX(fromX), camera.pixelY(fromY), camera.pixelX(toX), camera.pixelY(toY)]);
}

function paintLinks(pen: Pen, camera: Camera, stops: readonly Stop[], acrossGaps: boolean): void {
  for (let index = 1; index < stops.length; index++) {
    const [from, to] = [stops[index - 1], stops[index]];
    if (camera.seesBetween(from, to) && gapBetween(from, to) > 0 === acrossGaps) paintLine(pen, camera, from, to);
  }
}

function paintMoves(pen: Pen, camera: Camera, targets: readonly Target[], opacity: number, size: number): void {
  pen.dip({ stroke: 'var(--ink)', strokeOpacity: 0.45 * opacity });
  for (const target of targets) paintLine(pen, camera, target, target.mobile!);
  const starts = inSight(
    targets.map((target) => target.mobile!),
    camera,
  );
  paintSymbols(pen, camera, starts, triangle, { fill: 'var(--ink)', fillOpacity: 0.85 * opacity }, size);
}

export function paintBarriers(pen: Pen, camera: Camera, scene: Scene, { discs, moves, focus, size }: Look): void {
  const seen = scene.chains.map((chain, index) => ({
    chain,
    colour: barrierColour(index),
    opacity: focus === null || focus === index ? 1 : FADED,
    sensors: inSight(chain.sensors, camera),
    targets: inSight(chain.targets, camera),
  }));
  const detailed =
    seen.reduce((sum, { sensors, targets }) => sum + sensors.length + targets.length, 0) <= MOST_DETAILED;
  const width = clamp(size / 2, 1.25, 2);

  if (detailed && discs) {
    for (const { colour, opacity, sensors, targets } of seen) {
      const ink = { fill: colour, stroke: colour, strokeOpacity: 0.55 * opacity };
      paintDiscs(pen, camera, sensors, { ...ink, fillOpacity: 0.2 * opacity });
      paintDiscs(pen, camera, targets, { ...ink, fillOpacity: 0.06 * opacity, dash: [3, 3] });
    }
  }
  if (detailed && moves) {
    for (const { chain, opacity } of seen) {
      const crossing = chain.targets.filter((target) => target.mobile && camera.seesBetween(target, target.mobile));
      if (crossing.length <= MOST_DETAILED) paintMoves(pen, camera, crossing, opacity, size);
    }
  }
  for (const { chain, colour, opacity, sensors, targets } of seen) {
    const line = { stroke: colour, strokeOpacity: opacity, width };
    pen.dip(line);
    if (detailed) {
      paintLinks(pen, camera, chain.stops, false);
      pen.dip({ ...line, width: 0.75 * width, dash: GAP_DASH });
      paintLinks(pen, camera, chain.stops, true);

      const solid = { fill: colour, fillOpacity: opacity };
      const hollow = { ...line, width: 1.5, fill: 'var(--surface)' };
      const unfilled = (target: Target): boolean => scene.relocated && !target.mobile;
      paintSymbols(pen, camera, sensors, dot, solid, 1.15 * size);
      paintSymbols(
        pen,
        camera,
        targets.filter((target) => !unfilled(target)),
        diamond,
        solid,
        1.2 * size,
      );
      paintSymbols(pen, camera, targets.filter(unfilled), diamond, hollow, 1.1 * size);
    } else {
      paintOutline(pen, camera, chain.stops);
    }
  }
}

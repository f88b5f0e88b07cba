import { formatMetres } from '@/text/numbers.ts';
import { type Camera, clamp } from '../camera.ts';
import type { Scene } from '../scene.ts';
import { paintBarriers } from './paint-barriers.ts';
import { type Ink, type Pen, TEXT_SIZE } from './pen.ts';
import { spread } from './spread.ts';
import { box, cross, dot, inSight, paintDiscs, paintSymbols, square, SYMBOL_SIZE, triangle } from './symbols.ts';

export type Layer = 'discs' | 'weak' | 'mobiles' | 'moves';

export interface Display {
  readonly hidden: readonly Layer[];
  /** The index of the one barrier to bring forward. */
  readonly focus: number | null;
}

export const INKS = {
  sensor: { fill: 'var(--sensor)' },
  disc: { fill: 'var(--sensor)', fillOpacity: 0.09, stroke: 'var(--sensor)', strokeOpacity: 0.22 },
  weak: { stroke: 'var(--bad)', strokeOpacity: 0.8, width: 1.25 },
  idleMobile: { stroke: 'var(--muted)', strokeOpacity: 0.8 },
  leftOut: { stroke: 'var(--warn)', width: 1.25 },
} satisfies Record<string, Ink>;

/** The largest of 1, 2 and 5 times a power of ten that does not exceed `metres`. */
function roundLength(metres: number): number {
  const power = 10 ** Math.floor(Math.log10(metres));
  return power * ([5, 2].find((multiple) => multiple * power <= metres) ?? 1);
}

function paintGround(pen: Pen, camera: Camera, { length, width }: Scene['belt']): void {
  const { size } = camera;
  pen.dip({ fill: 'var(--page)' });
  box(pen, 0, 0, size.width, size.height);
  const [left, right] = [0, length].map((x) => clamp(camera.pixelX(x), -2, size.width + 2));
  const [top, bottom] = [width, 0].map((y) => clamp(camera.pixelY(y), -2, size.height + 2));
  pen.dip({ fill: 'var(--surface)', stroke: 'var(--line-strong)' });
  box(pen, left, top, right - left, bottom - top);
}

/** Each barrier's number, beside its left end. Where the belt is too thin for them all, only the chosen one's. */
function paintNumbers(pen: Pen, camera: Camera, { belt, chains }: Scene, focus: number | null): void {
  const allFit = belt.width * camera.scale >= TEXT_SIZE * chains.length;
  const ends = chains.flatMap(({ stops: [end] }, index) =>
    end && camera.sees(end, 0) && (allFit || index === focus) ? [{ index, y: camera.pixelY(end.y) }] : [],
  );
  const places = spread(
    ends.map(({ y }) => y),
    TEXT_SIZE,
  );
  pen.dip({ fill: 'var(--ink)' });
  for (const [at, { index }] of ends.entries())
    pen.text(String(index + 1), camera.pixelX(0) - 7, places[at] + 4, 'end');
}

function paintScaleBar(pen: Pen, { scale, size }: Camera): void {
  const metres = roundLength(120 / scale);
  const [left, right, y] = [14.5, 14.5 + Math.round(metres * scale), size.height - 12.5];
  pen.dip({ fill: 'var(--page)', fillOpacity: 0.85 });
  box(pen, left - 6, y - 13, right - left + 62, 20);
  pen.dip({ stroke: 'var(--muted)' });
  pen.path([left, y - 5, left, y, right, y, right, y - 5]);
  pen.dip({ fill: 'var(--muted)' });
  pen.text(formatMetres(metres), right + 6, y + 1, 'start');
}

export function paintScene(pen: Pen, camera: Camera, scene: Scene, { hidden, focus }: Display): void {
  const shows = (layer: Layer): boolean => !hidden.includes(layer);
  const spare = inSight(scene.spare, camera);
  // Symbols shrink with the discs, so that they do not bury them.
  const radius = (spare[0] ?? scene.chains[0]?.sensors[0] ?? scene.chains[0]?.targets[0])?.radius ?? Infinity;
  const size = clamp(0.3 * radius * camera.scale, 2.2, SYMBOL_SIZE);

  paintGround(pen, camera, scene.belt);
  if (shows('discs')) paintDiscs(pen, camera, spare, INKS.disc);
  paintSymbols(pen, camera, spare, dot, INKS.sensor, 0.8 * size);
  if (shows('weak')) paintSymbols(pen, camera, inSight(scene.weak, camera), cross, INKS.weak, size);
  if (shows('mobiles')) paintSymbols(pen, camera, inSight(scene.idleMobiles, camera), triangle, INKS.idleMobile, size);
  paintSymbols(pen, camera, inSight(scene.leftOut, camera), square, INKS.leftOut, SYMBOL_SIZE);
  paintBarriers(pen, camera, scene, { discs: shows('discs'), moves: shows('moves'), focus, size });
  paintNumbers(pen, camera, scene, focus);
  paintScaleBar(pen, camera);
}

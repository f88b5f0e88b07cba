import type { Mobile, Point, Sensor } from '@/api/documents.ts';
import { clamp } from './camera.ts';
import type { Layer } from './drawing/paint-scene.ts';
import { gapBetween, type Scene, type Target } from './scene.ts';

/** Something on the belt that has details to show. `barrier` is an index. */
export type Picked =
  | { readonly kind: 'sensor'; readonly at: Sensor; readonly weak: boolean; readonly barrier?: number }
  | { readonly kind: 'target'; readonly at: Target; readonly barrier: number }
  | { readonly kind: 'mobile'; readonly at: Mobile; readonly target?: Target; readonly barrier?: number }
  | { readonly kind: 'gap'; readonly at: Point; readonly metres: number; readonly barrier: number };

function nearestOnLine(from: Point, to: Point, point: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
  return { x: from.x + share * dx, y: from.y + share * dy };
}

/** The nearest thing within `reach` metres; a gap only when nothing else is. A plain scan takes about a millisecond. */
export function pick(scene: Scene, point: Point, reach: number, hidden: readonly Layer[] = []): Picked | undefined {
  let nearest = reach * reach;
  let picked: Picked | undefined;
  function isNearer({ x, y }: Point): boolean {
    const squared = (x - point.x) ** 2 + (y - point.y) ** 2;
    if (!(squared <= nearest)) return false;
    nearest = squared;
    return true;
  }

  for (const at of scene.spare) if (isNearer(at)) picked = { kind: 'sensor', at, weak: false };
  if (!hidden.includes('weak'))
    for (const at of scene.weak) if (isNearer(at)) picked = { kind: 'sensor', at, weak: true };
  if (!hidden.includes('mobiles'))
    for (const at of scene.idleMobiles) if (isNearer(at)) picked = { kind: 'mobile', at };
  const showsMoves = !hidden.includes('moves');
  for (const [barrier, { sensors, targets }] of scene.chains.entries()) {
    for (const at of sensors) if (isNearer(at)) picked = { kind: 'sensor', at, weak: false, barrier };
    for (const target of targets) {
      const { mobile } = target;
      if (showsMoves && mobile && isNearer(mobile)) picked = { kind: 'mobile', at: mobile, target, barrier };
      if (isNearer(target)) picked = { kind: 'target', at: target, barrier };
    }
  }
  if (picked) return picked;

  for (const [barrier, { stops }] of scene.chains.entries()) {
    for (let index = 1; index < stops.length; index++) {
      const metres = gapBetween(stops[index - 1], stops[index]);
      if (metres === 0) continue;
      const at = nearestOnLine(stops[index - 1], stops[index], point);
      if (isNearer(at)) picked = { kind: 'gap', at, metres, barrier };
    }
  }
  return picked;
}

/** The sensor after (or before) this place along the belt, for walking it by keyboard. */
export function nextSensor(
  scene: Scene,
  from: Point & { readonly id?: string },
  direction: 1 | -1,
): Picked | undefined {
  const order = (a: typeof from, b: typeof from): number =>
    direction * (a.x - b.x || a.y - b.y || (a.id ?? '').localeCompare(b.id ?? ''));
  let next: (Picked & { kind: 'sensor' }) | undefined;
  function consider(sensors: readonly Sensor[], weak: boolean, barrier?: number): void {
    for (const at of sensors) {
      if (order(at, from) > 0 && (!next || order(at, next.at) < 0)) next = { kind: 'sensor', at, weak, barrier };
    }
  }
  consider(scene.spare, false);
  consider(scene.weak, true);
  scene.chains.forEach(({ sensors }, barrier) => consider(sensors, false, barrier));
  return next;
}

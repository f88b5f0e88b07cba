import { isUsable, type Point, type Result, type Scenario, type Sensor } from '@cordon/core';
import type { BeltFrame } from '../../frame/belt-frame.ts';
import { chainsOf, type Posting } from '../lay-out.ts';
import { ownPositions } from '../positions.ts';
import { barrierColour, element, formatLength, group, pathThrough, text, tooltip } from './markup.ts';
import { arrow, cross, diamond, disc, dot, STYLES } from './symbols.ts';
import { thin, type View } from './view.ts';

/** Below this many pixels, discs and their centres would only blot each other. */
const SMALLEST_DISC = 3;
const MAX_NAMES = 80;

export type LayerName = 'sensor' | 'idle' | 'weak' | 'target' | 'unfilled' | 'sent' | 'spare';

interface Scene {
  readonly scenario: Scenario;
  readonly result: Result;
  readonly postings: readonly Posting[];
  readonly frame: BeltFrame;
  readonly view: View;
}

/** The map's contents from back to front, and how many of each thing there are. */
export function drawLayers({ scenario, result, postings, frame, view }: Scene): {
  layers: string[];
  counts: Record<LayerName, number>;
} {
  const { toPage } = view;
  const own = ownPositions(frame, scenario);
  const about = (name: string, point: Point): string => {
    const { x, y } = own(point);
    return tooltip(`${name} at ${frame.degrees ? `${y.toFixed(6)}, ${x.toFixed(6)}` : `${x}, ${y}`}`);
  };
  const some = <Item extends Point>(items: readonly Item[]): readonly Item[] => thin(items, toPage, 6);
  const discs = (points: readonly (Point & { radius?: number })[]): string[] =>
    some(points).flatMap(({ x, y, radius = scenario.mobileRadius }) =>
      radius * view.scaleX < SMALLEST_DISC
        ? []
        : [disc(toPage({ x, y }), { x: radius * view.scaleX, y: radius * view.scaleY })],
    );
  const dots = (sensors: readonly Sensor[], radius: number): string[] =>
    some(sensors).map((sensor) => dot(toPage(sensor), radius, about(sensor.id, sensor)));

  const chains = chainsOf(scenario, result.barriers);
  const chained = new Set(chains.flatMap(({ sensors }) => sensors));
  const weak = scenario.sensors.filter((sensor) => !isUsable(sensor, scenario.minEnergy));
  const idle = scenario.sensors.filter((sensor) => isUsable(sensor, scenario.minEnergy) && !chained.has(sensor));
  const moves = postings.flatMap(({ move, target }) => (move ? [{ ...move, target }] : []));
  const sent = new Set(moves.map(({ mobile }) => mobile));
  const spare = (scenario.mobiles ?? []).filter((mobile) => !sent.has(mobile));
  const unfilled = result.relocation ? postings.filter(({ move }) => !move).map(({ target }) => target) : [];
  const size = Math.max(1.2, Math.min(2.8, scenario.mobileRadius * view.scaleX * 0.6));

  const barriers = chains.map(({ sensors, line }, index) => {
    const colour = barrierColour(index);
    const { targets } = result.barriers[index];
    const d = pathThrough([...thin(line, toPage, 1), line[line.length - 1]].map(toPage));
    const start = toPage(line[0]);
    return [
      group(STYLES.sensorDisc(colour), discs(sensors)),
      group(STYLES.targetDisc(colour), discs(targets)),
      element('path', { d, ...STYLES.chain(colour) }, tooltip(`Barrier ${index + 1}`)),
      group({ fill: colour }, dots(sensors, size)),
      group(
        STYLES.targetDot(colour),
        some(targets).map((target) => dot(toPage(target), size, about('Target', target))),
      ),
      chains.length > 20
        ? ''
        : text({ x: start.x - 7, y: start.y + 4 }, String(index + 1), {
            fill: colour,
            'text-anchor': 'end',
            'font-weight': 700,
            'font-size': 13,
          }),
    ];
  });
  const arrows = thin(moves, ({ target }) => toPage(target), 6).map(({ mobile, target, distance }) =>
    arrow(toPage(mobile), toPage(target), tooltip(`${mobile.id} moves ${formatLength(distance)}`)),
  );
  const layers = [
    group(STYLES.idleDisc, idle.length > 2000 ? [] : discs(idle)),
    group(
      { ...STYLES.idleDot, 'fill-opacity': idle.length > 2000 ? 0.35 : undefined },
      dots(idle, Math.min(size, 1.8)),
    ),
    group(
      STYLES.weak,
      some(weak).map((sensor) => cross(toPage(sensor), about(sensor.id, sensor))),
    ),
    ...barriers.flat(),
    group(
      STYLES.unfilled,
      some(unfilled).map((target) => dot(toPage(target), size + 1.5, about('Unfilled target', target))),
    ),
    group(STYLES.move, arrows),
    group(
      STYLES.spare,
      some(spare).map((mobile) => diamond(toPage(mobile), about(mobile.id, mobile))),
    ),
    group(
      STYLES.sent,
      some([...sent]).map((mobile) => diamond(toPage(mobile), about(mobile.id, mobile))),
    ),
    group({ 'font-size': 10.5 }, drawNames([...sent, ...chained], view)),
  ];
  const counts = {
    sensor: chained.size,
    idle: idle.length,
    weak: weak.length,
    target: postings.length,
    unfilled: unfilled.length,
    sent: sent.size,
    spare: spare.length,
  };
  return { layers, counts };
}

/** Names those that have room, while they are few enough to read. */
function drawNames(named: readonly (Point & { id: string })[], view: View): string[] {
  if (named.length > MAX_NAMES) return [];
  const placed: (Point & { reach: number })[] = [];
  return named.flatMap((point) => {
    const name = point.id.length > 24 ? `${point.id.slice(0, 23).toWellFormed()}…` : point.id;
    const { x, y } = view.toPage(point);
    const reach = name.length * 3.2 + 2;
    if (placed.some((other) => Math.abs(other.x - x) < other.reach + reach && Math.abs(other.y - y) < 13)) return [];
    placed.push({ x, y, reach });
    const halo = {
      stroke: '#fff',
      'stroke-width': 2.5,
      'stroke-opacity': 0.8,
      'stroke-linejoin': 'round',
      'paint-order': 'stroke',
    };
    return [text({ x, y: y - 8 }, name, { 'text-anchor': 'middle', ...halo })];
  });
}

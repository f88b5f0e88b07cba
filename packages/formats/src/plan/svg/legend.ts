import { formatCount, type Point } from '@cordon/core';
import type { BeltFrame } from '../../frame/belt-frame.ts';
import type { LayerName } from './layers.ts';
import { barrierColour, element, formatLength, group, INK, pathThrough, roundStep, text } from './markup.ts';
import { arrow, cross, diamond, dot, STYLES } from './symbols.ts';
import { PAGE, type View } from './view.ts';

const COLUMNS = 3;
const COLUMN_WIDTH = 244;
const ROW_HEIGHT = 26;
export const LEGEND_HEIGHT = 3 * ROW_HEIGHT;

const colour = barrierColour(0);
const ENTRIES: Record<LayerName, { label: string; draw: (at: Point) => string }> = {
  sensor: {
    label: 'Sensor in a barrier',
    draw: (at) => group(STYLES.sensorDisc(colour), [dot(at, 9)]) + group({ fill: colour }, [dot(at, 2.8)]),
  },
  target: {
    label: 'Target for a mobile',
    draw: (at) => group(STYLES.targetDisc(colour), [dot(at, 9)]) + group(STYLES.targetDot(colour), [dot(at, 2.8)]),
  },
  sent: {
    label: 'Mobile and its move',
    draw: ({ x, y }) =>
      group(STYLES.move, [arrow({ x: x - 8, y }, { x: x + 17, y })]) + group(STYLES.sent, [diamond({ x: x - 8, y })]),
  },
  idle: {
    label: 'Sensor not needed',
    draw: (at) => group(STYLES.idleDisc, [dot(at, 9)]) + group(STYLES.idleDot, [dot(at, 1.8)]),
  },
  weak: { label: 'Sensor too weak to use', draw: (at) => group(STYLES.weak, [cross(at)]) },
  spare: { label: 'Mobile not needed', draw: (at) => group(STYLES.spare, [diamond(at)]) },
  unfilled: { label: 'Target that no mobile fills', draw: (at) => group(STYLES.unfilled, [dot(at, 4.3)]) },
};

export function drawLegend(counts: Record<LayerName, number>, top: number): string {
  const shown = (Object.keys(ENTRIES) as LayerName[]).filter((name) => counts[name] > 0);
  const entries = shown.map((name, index) => {
    const at = {
      x: PAGE.left + 12 + (index % COLUMNS) * COLUMN_WIDTH,
      y: top + Math.floor(index / COLUMNS) * ROW_HEIGHT,
    };
    const { label, draw } = ENTRIES[name];
    return draw(at) + text({ x: at.x + 22, y: at.y + 4 }, `${label} (${formatCount(counts[name])})`);
  });
  return group({ id: 'legend', 'font-size': 12.5 }, entries);
}

/** A scale bar, and for degrees an arrow to the north. */
export function drawScale(view: View, frame: BeltFrame, top: number): string {
  const metres = roundStep(200 / view.scaleX);
  const [left, half] = [PAGE.right - metres * view.scaleX, (metres * view.scaleX) / 2];
  const widening = Math.round(view.scaleY / view.scaleX);
  return group({ id: 'scale', 'font-size': 12, 'text-anchor': 'end' }, [
    element('rect', { x: left, y: top + 4, width: 2 * half, height: 5, fill: '#fff', stroke: INK.text }),
    element('rect', { x: left, y: top + 4, width: half, height: 5, fill: INK.text }),
    text({ x: left, y: top - 2 }, '0', { 'text-anchor': 'start' }),
    text({ x: PAGE.right, y: top - 2 }, formatLength(metres)),
    widening > 1
      ? text({ x: PAGE.right, y: top + 28 }, `Widths are drawn ${formatCount(widening)} times too large`, {
          fill: INK.faint,
        })
      : '',
    frame.degrees ? drawNorth(view, frame, { x: left - 48, y: top + 4 }) : '',
  ]);
}

function drawNorth(view: View, frame: BeltFrame, at: Point): string {
  const middle = view.toBelt({ x: PAGE.width / 2, y: (PAGE.top + view.bottom) / 2 });
  const own = frame.toOwn(middle);
  const north = frame.toBelt({ x: own.x, y: Math.min(90, own.y + 1e-3) });
  const angle = Math.atan2(north.y - middle.y, north.x - middle.x);
  const point = (ahead: number, aside: number): Point => ({
    x: at.x + ahead * Math.cos(angle) + aside * Math.sin(angle),
    y: at.y - ahead * Math.sin(angle) + aside * Math.cos(angle),
  });
  const label = point(20, 0);
  return (
    element('path', { d: `${pathThrough([point(11, 0), point(-11, 6), point(-6, 0), point(-11, -6)])}z` }) +
    text({ x: label.x, y: label.y + 4 }, 'N', { 'text-anchor': 'middle', 'font-weight': 700 })
  );
}

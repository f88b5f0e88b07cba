import { barrierColour } from '@/theme/palette.ts';
import type { Scene } from '../scene.ts';
import { GAP_DASH } from './paint-barriers.ts';
import { INKS, type Layer } from './paint-scene.ts';
import type { Ink, Pen } from './pen.ts';
import { cross, diamond, dot, square, type Symbol, triangle } from './symbols.ts';

/** A line of the legend, on the screen and in a saved picture. */
export interface Key {
  readonly label: string;
  readonly paint: (pen: Pen, x: number, y: number) => void;
  readonly layer?: Layer;
  readonly barrier?: number;
}

/** Past this, barriers' colours repeat. */
const MOST_BARRIER_KEYS = 8;

const line: Symbol = (pen, x, y) => pen.path([x - 9, y, x + 9, y]);
const disc: Symbol = (pen, x, y) => pen.circle(x, y, 6);
const move: Symbol = (pen, x, y, size) => {
  pen.path([x - 4, y, x + 9, y]);
  triangle(pen, x - 5, y, 0.8 * size);
};

function key(label: string, symbol: Symbol, ink: Ink, role?: Pick<Key, 'layer' | 'barrier'>): Key {
  return {
    label,
    ...role,
    paint(pen, x, y) {
      pen.dip(ink);
      symbol(pen, x, y, 4.5);
    },
  };
}

/** Only what this scene holds. */
export function keysOf({ chains, weak, idleMobiles, leftOut, relocated }: Scene): Key[] {
  const targets = chains.flatMap((chain) => chain.targets);
  const muted = 'var(--muted)';
  return [
    ...chains
      .slice(0, MOST_BARRIER_KEYS)
      .map((_, barrier) =>
        key(`Barrier ${barrier + 1}`, line, { stroke: barrierColour(barrier), width: 3 }, { barrier }),
      ),
    key('Sensor', dot, INKS.sensor),
    key('Sensing disc', disc, { ...INKS.disc, fillOpacity: 0.2, strokeOpacity: 0.6 }, { layer: 'discs' }),
    weak.length > 0 && key('Too weak', cross, INKS.weak, { layer: 'weak' }),
    targets.length > 0 && key('Gap', line, { stroke: muted, width: 1.5, dash: GAP_DASH }),
    targets.length > 0 && key('Target', diamond, { fill: muted }),
    relocated &&
      targets.some(({ mobile }) => !mobile) &&
      key('Unfilled target', diamond, { stroke: muted, width: 1.5 }),
    targets.some(({ mobile }) => mobile) &&
      key('Move', move, { fill: 'var(--ink)', stroke: muted }, { layer: 'moves' }),
    idleMobiles.length > 0 &&
      key(relocated ? 'Unused mobile' : 'Mobile', triangle, INKS.idleMobile, { layer: 'mobiles' }),
    leftOut.length > 0 && key('Left out', square, INKS.leftOut),
  ].filter((entry) => entry !== false);
}

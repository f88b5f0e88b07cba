import type { Point, Result, Scenario } from '@cordon/core';
import Papa from 'papaparse';
import type { BeltFrame } from '../frame/belt-frame.ts';
import { postingsOf } from './lay-out.ts';
import { lengthRounder, ownPositions } from './positions.ts';

/** A spreadsheet would run a cell that starts so. An apostrophe before it keeps it text. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** A row per target: which mobile, from where, to where, how far. A target that no mobile fills has only its place. */
export function writeWorkOrder(scenario: Scenario, result: Result, frame: BeltFrame): string {
  const own = ownPositions(frame, scenario);
  const round = lengthRounder(scenario);
  const cellsOf = (point: Point): number[] => {
    const { x, y } = own(point);
    return frame.degrees ? [y, x] : [x, y];
  };
  const axes = frame.degrees ? ['lat', 'lon'] : ['x', 'y'];
  const places = ['from', 'to'].flatMap((end) => axes.map((axis) => `${end}_${axis}`));
  const rows = postingsOf(scenario, result).map(({ barrier, number, target, move }) => [
    ...(move ? [move.mobile.id, ...cellsOf(move.mobile)] : [null, null, null]),
    ...cellsOf(target),
    move ? round(move.distance) : null,
    barrier,
    number,
  ]);
  const text = Papa.unparse([['mobile', ...places, 'distance_m', 'barrier', 'target'], ...rows], {
    escapeFormulae: FORMULA,
    // Spreadsheets in some countries split at semicolons and tabs too.
    quotes: (cell) => typeof cell === 'string' && /[;\t]/.test(cell),
  });
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  return `${/\P{ASCII}/u.test(text) ? '\uFEFF' : ''}${text}\r\n`;
}

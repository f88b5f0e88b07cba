import type { Cell } from '../cells/cell.ts';
import type { RowStore } from '../table/row-store.ts';

/** A map file's table starts with the two columns of its geometry. */
export const POINT_COLUMNS = {
  degrees: { headers: ['longitude', 'latitude'], given: { lon: 0, lat: 1 } },
  plane: { headers: ['x', 'y'], given: { x: 0, y: 1 } },
} as const;

export function addPoint(
  rows: RowStore,
  [x = '', y = '']: readonly Cell[],
  fields: Iterable<[string, Cell]>,
  row?: number,
): void {
  rows.setAt(0, x);
  rows.setAt(1, y);
  for (const [header, cell] of fields) {
    rows.set(header === rows.headers[0] || header === rows.headers[1] ? `${header} property` : header, cell);
  }
  rows.endRow(row);
}

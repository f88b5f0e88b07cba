import { isNumeric } from '../cells/angle.ts';
import { type Cell, fold, isMissing } from '../cells/cell.ts';
import { isUnit } from '../cells/units.ts';
import { matchOf } from '../columns/usual-names.ts';
import type { ColumnChoices, Role } from '../import/options.ts';
import type { RowScan } from './table.ts';

/** How far down the header is looked for. */
const HEAD_ROWS = 100;

export interface HeadRow {
  readonly cells: readonly Cell[];
  readonly row: number;
}

export function headOf(scan: RowScan): HeadRow[] {
  const head: HeadRow[] = [];
  scan(
    (cells, row) =>
      head.push({ row, cells: cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1) }) >= HEAD_ROWS,
  );
  return head;
}

/** The index of the last row that names both coordinates before rows that hold them. A title may name them too. */
export function findNamedHeader(head: readonly HeadRow[], choices: ColumnChoices = {}): number | undefined {
  let header: { index: number; axes: number[][] } | undefined;
  for (const [index, { cells }] of head.entries()) {
    if (header?.axes.every((columns) => columns.some((column) => isNumeric(cells[column])))) return header.index;
    if (isUnitsRow(cells) || (header && cells.some(isNumeric))) continue;
    const columnsFor = (roles: Role[]): number[] =>
      [...cells.keys()].filter((column) => {
        const cell = cells[column];
        if (isNumeric(cell)) return false;
        return (
          roles.some((role) => fold(cell) === fold(choices[role] ?? '\0') || matchOf(String(cell), role)) && cell !== ''
        );
      });
    const axes = [columnsFor(['x', 'lon']), columnsFor(['y', 'lat'])];
    if (axes[0].some((column) => axes[1].some((other) => other !== column))) header = { index, axes };
  }
  return header?.index;
}

/** The index of the first row that holds two numbers, and is not narrower than most that do. */
export function findFirstData(head: readonly HeadRow[]): number | undefined {
  const numeric = head.filter(({ cells }) => holdsPosition(cells));
  const usualWidth = numeric.map(({ cells }) => cells.length).sort((a, b) => a - b)[numeric.length >> 2];
  const first = numeric.find(({ cells }) => cells.length >= usualWidth && !String(cells[0]).startsWith('# '));
  return first && head.indexOf(first);
}

export function holdsPosition(cells: readonly Cell[]): boolean {
  return cells.filter(isNumeric).length >= 2;
}

export function isUnitsRow(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isMissing(cell));
  const units = filled.filter((cell) => isUnit(String(cell)));
  return units.length > 0 && units.length * 2 >= filled.length && !filled.some(isNumeric);
}

import { isNumeric } from '../cells/angle.ts';
import { type Cell, fold } from '../cells/cell.ts';
import { ImportError } from '../import/issue.ts';
import type { ColumnChoices } from '../import/options.ts';
import type { Remarks } from '../import/report.ts';
import { findFirstData, findNamedHeader, headOf, type HeadRow, isUnitsRow } from './find-header.ts';
import type { RowScan, Table } from './table.ts';

const TOTALS = /^(?:grand |sub-?)?(?:totals?|sum|summe|gesamt|average|mean):?$/i;
const COMMENT = /^(?:#\s|```|[-=_:]{3,}$)/;

/** A text file or a sheet, with whatever people put above, between and under its rows. */
export type Grid = Pick<Table, 'name' | 'format' | 'scan' | 'delimiter'>;

/** Finds the header and the units, and passes over titles, comments, repeated headers and totals. */
export function tableOf(grid: Grid, choices: ColumnChoices | undefined, remarks: Remarks): Table {
  const head = headOf(grid.scan);
  if (head.length === 0)
    throw new ImportError({ message: `${grid.name} is empty. Export it again, with a row for each sensor.` });
  const headerIndex = findNamedHeader(head, choices) ?? findOtherHeader(head);
  if (headerIndex === undefined) {
    const data = head.slice(findFirstData(head));
    const width = Math.max(...data.map(({ cells }) => cells.length));
    const headers = Array.from({ length: width }, (_, index) => `column ${index + 1}`);
    return { ...grid, headers, headerless: true, scan: dataRows(grid, data[0].row, headers, remarks) };
  }

  const { cells, row } = head[headerIndex];
  const next = head.at(headerIndex + 1);
  const units = next && isUnitsRow(next.cells) ? next : undefined;
  if (units && grid.delimiter === ' ' && units.cells.length !== cells.length) {
    const message = `${grid.name}, row ${units.row}: these units cannot be matched to the ${cells.length} columns. Write - for a column that has none.`;
    throw new ImportError({ message, row: units.row });
  }
  // In a header of two rows, a name that spans both stands in the upper one.
  const above = head[headerIndex - 1];
  const upper = above?.row === row - 1 && above.cells.filter(Boolean).length > 1 ? above.cells : [];
  const headers = Array.from({ length: Math.max(cells.length, upper.length) }, (_, index) =>
    String(cells[index] || upper[index] || `column ${index + 1}`)
      .replace(/\s+/g, ' ')
      .replace(/^# ?(?=\p{L})/u, ''),
  );
  return {
    ...grid,
    headers,
    units: units?.cells.map(String),
    scan: dataRows(grid, (units?.row ?? row) + 1, headers, remarks),
  };
}

/** Where no row names the coordinates, the header is the row of words just above the numbers. */
function findOtherHeader(head: readonly HeadRow[]): number | undefined {
  const first = findFirstData(head);
  if (first === undefined) return 0;
  const index = first - (first > 1 && isUnitsRow(head[first - 1].cells) ? 2 : 1);
  const cells = head[index]?.cells ?? [];
  return cells.length >= head[first].cells.length && !cells.some(isNumeric) && !COMMENT.test(String(cells[0]))
    ? index
    : undefined;
}

function dataRows(
  { name, scan, delimiter }: Grid,
  firstRow: number,
  headers: readonly string[],
  remarks: Remarks,
): RowScan {
  const last = headers.length - 1;
  const repeatsHeader = (cells: readonly Cell[]): boolean =>
    cells[last] === headers[last] && headers.every((header, index) => fold(cells[index] ?? '') === fold(header));
  const remarked = new Set<string[]>();
  const remarkOnce = (list: string[], remark: string): void => {
    if (remarked.size < remarked.add(list).size) list.push(remark);
  };

  return (visit) =>
    scan((cells, row) => {
      const label = String(cells.find((cell) => cell !== ''));
      if (
        row < firstRow ||
        repeatsHeader(cells) ||
        (COMMENT.test(label) && !(label[0] === '-' && cells.some(isNumeric)))
      )
        return false;
      if (TOTALS.test(label))
        return remarkOnce(remarks.notes, `${name}, row ${row} starts with "${label}", so it is not read as a sensor.`);
      // A sheet's cells keep their columns. In text, one separator too many or too few shifts the rest.
      if (delimiter && cells.length > headers.length && cells.slice(headers.length).some(Boolean)) {
        const message = `${name}, row ${row} has ${cells.length} cells, but there are ${headers.length} columns. Put "double quotes" round any value that holds the separator, or give each column a header.`;
        throw new ImportError({ message, row });
      }
      if (delimiter === ' ' && cells.length < headers.length) {
        remarkOnce(
          remarks.warnings,
          `${name}, row ${row} is short of cells, and the last columns were taken as empty. Write NA for an empty cell.`,
        );
      }
      return visit(cells, row);
    });
}

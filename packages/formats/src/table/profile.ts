import { type Cell, isMissing } from '../cells/cell.ts';
import { checkLimit } from '../user-file.ts';
import type { Table } from './table.ts';

const VALUES_KEPT = 40;

export interface ColumnProfile {
  readonly index: number;
  readonly header: string;
  /** How many rows have a value. */
  readonly filled: number;
  /** The first different ones. */
  readonly values: readonly Cell[];
}

export interface Profile {
  readonly rows: number;
  readonly columns: readonly ColumnProfile[];
}

export function profileOf({ name, headers, scan }: Table): Profile {
  const filled = new Uint32Array(headers.length);
  const values = headers.map(() => new Set<Cell>());
  let rows = 0;
  scan((cells) => {
    checkLimit(name, 'cells', ++rows * headers.length);
    for (let index = Math.min(cells.length, headers.length) - 1; index >= 0; index--) {
      if (isMissing(cells[index])) continue;
      filled[index]++;
      if (values[index].size < VALUES_KEPT) values[index].add(cells[index]);
    }
  });
  return {
    rows,
    columns: headers.map((header, index) => ({ index, header, filled: filled[index], values: [...values[index]] })),
  };
}

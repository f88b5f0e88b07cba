import type { Cell } from '../cells/cell.ts';
import { checkLimit } from '../user-file.ts';
import type { RowScan } from './table.ts';

/** Rows of a file that is costly to parse twice. Only filled cells take room, wherever they stand. */
export class RowStore {
  readonly headers: string[] = [];
  readonly #name: string;
  readonly #columnOf = new Map<string, number>();
  readonly #columns: number[] = [];
  readonly #cells: Cell[] = [];
  readonly #rows: number[] = [];
  readonly #rowEnds: number[] = [];
  #width = 0;

  constructor(name: string, headers: readonly string[] = []) {
    this.#name = name;
    for (const header of headers) this.#columnOf.set(header, this.headers.push(header) - 1);
    this.#width = headers.length;
  }

  get size(): number {
    return this.#rows.length;
  }

  /** Fills a cell of the row in progress. A header that is new opens a column. */
  set(header: string, cell: Cell): void {
    if (!this.#columnOf.has(header)) this.#columnOf.set(header, this.headers.push(header) - 1);
    this.setAt(this.#columnOf.get(header) as number, cell);
  }

  setAt(column: number, cell: Cell): void {
    this.#width = Math.max(this.#width, column + 1);
    checkLimit(this.#name, 'columns', this.#width);
    this.#columns.push(column);
    this.#cells.push(typeof cell === 'string' ? cell.trim() : cell);
  }

  endRow(row = this.size + 1): void {
    this.#rows.push(row);
    this.#rowEnds.push(this.#cells.length);
    checkLimit(this.#name, 'rows', this.size);
    checkLimit(this.#name, 'cells', this.size * this.#width);
  }

  readonly scan: RowScan = (visit) => {
    const cells = Array.from<Cell>({ length: this.#width });
    for (let index = 0, next = 0; index < this.size; index++) {
      cells.fill('');
      for (; next < this.#rowEnds[index]; next++) cells[this.#columns[next]] = this.#cells[next];
      if (visit(cells, this.#rows[index])) return;
    }
  };
}

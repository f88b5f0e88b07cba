import { quote } from '@cordon/core';
import type { Cell } from '../cells/cell.ts';
import type { ImportIssue } from '../import/issue.ts';
import { rowName, type Table } from '../table/table.ts';

/** A cell that cannot be read. Reading goes on, so that several are named at once. */
export class CellFault extends Error {
  readonly #column: number;
  readonly #more: Partial<ImportIssue>;

  /** `cause` continues a sentence that starts with the cell's value. */
  constructor(column: number, cause: string, more: Partial<ImportIssue> = {}) {
    super(cause);
    this.#column = column;
    this.#more = more;
  }

  /** Its answer holds for the whole file, so it is asked once. */
  get isQuestion(): boolean {
    return this.#more.choices !== undefined;
  }

  issueAt({ name, format, headers }: Table, row: number, cells: readonly Cell[]): ImportIssue {
    const column = headers[this.#column];
    const message = `${name}, ${rowName(format, row)}, ${quote(column)}: ${quote(cells[this.#column] ?? '')} ${this.message}`;
    return { ...this.#more, message, row, column };
  }
}

/** Reads one column of a row. Undefined stands for an empty cell. */
export type CellReader<Value> = (cells: readonly Cell[]) => Value | undefined;

import { quote } from '@cordon/core';
import type { Cell } from '../cells/cell.ts';
import { ImportError } from '../import/issue.ts';
import { RowStore } from '../table/row-store.ts';
import type { Table } from '../table/table.ts';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function cellOf(value: unknown): Cell {
  return typeof value === 'number'
    ? value
    : value === null || value === undefined
      ? ''
      : typeof value === 'string'
        ? value
        : quote(value);
}

/** An object's fields, and those of the objects in it as `outer.inner`. */
export function fieldsOf(record: JsonObject): [string, Cell][] {
  return Object.entries(record).flatMap(([key, value]): [string, Cell][] =>
    isObject(value)
      ? Object.entries(value).map(([inner, cell]) => [`${key}.${inner}`, cellOf(cell)])
      : [[key, cellOf(value)]],
  );
}

/** A JSON list with an object for each row. */
export function readRecords(name: string, records: readonly unknown[]): Table {
  const rows = new RowStore(name);
  for (const record of records) {
    if (!isObject(record)) {
      const row = rows.size + 1;
      throw new ImportError({
        message: `${name}, entry ${row} is ${quote(record)}. Write each as an object, such as {"id": "a", "x": 10, "y": 5}.`,
        row,
      });
    }
    for (const [header, cell] of fieldsOf(record)) rows.set(header, cell);
    rows.endRow();
  }
  if (rows.headers.length === 0)
    throw new ImportError({ message: `${name} is an empty list. Give it an object for each row.` });
  return { name, format: 'json', headers: rows.headers, scan: rows.scan };
}

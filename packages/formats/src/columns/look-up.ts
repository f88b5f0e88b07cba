import { closestName, quote } from '@cordon/core';
import { fold } from '../cells/cell.ts';
import { ImportError } from '../import/issue.ts';
import type { ImportOptions } from '../import/options.ts';
import { listOf } from '../import/wording.ts';
import type { Table } from '../table/table.ts';
import { splitHeader } from './usual-names.ts';

/** The columns that the user may mean by a header, whatever its case, punctuation or unit, or by a number from 1. */
export function columnsCalled({ headers }: Table, typed: string): number[] {
  const wordsOf = (header: string): string => splitHeader(header).words.join('') || header;
  for (const key of [String, fold, wordsOf]) {
    const found = [...headers.keys()].filter((index) => key(headers[index]) === key(typed));
    if (found.length > 0) return found;
  }
  return /^[1-9]\d*$/.test(typed) && Number(typed) <= headers.length ? [Number(typed) - 1] : [];
}

export function lookUpColumn(table: Table, typed: string, option: keyof ImportOptions): number {
  const found = columnsCalled(table, typed);
  if (found.length === 1) return found[0];
  const meant = closestName(typed, table.headers);
  const message =
    found.length > 1
      ? `${table.name} has ${found.length} columns called ${quote(typed)}. Give its number instead: ${found.map((index) => index + 1).join(' or ')}.`
      : `${table.name} has no column ${quote(typed)}. ${meant ? `Did you mean ${quote(meant)}?` : `Its columns are ${listOf(table.headers, 30)}.`}`;
  throw new ImportError({ message, option });
}

/** What the user would type to mean this column and no other. */
export function referenceTo(table: Table, column: number): string {
  const header = table.headers[column];
  const unique = table.headers.indexOf(header) === table.headers.lastIndexOf(header);
  return unique && !table.headerless && header !== 'none' ? header : String(column + 1);
}

/** The unit that a column's header, or the row under it, states. */
export function unitOf(table: Table, column: number): string {
  const below = table.units?.[column];
  return below && /[\p{L}%°]/u.test(below) ? below : splitHeader(table.headers[column]).unit;
}

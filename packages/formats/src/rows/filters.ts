import { quote } from '@cordon/core';
import { type Cell, fold, isMissing } from '../cells/cell.ts';
import { lookUpColumn } from '../columns/look-up.ts';
import { ImportError } from '../import/issue.ts';
import { listOf } from '../import/wording.ts';
import type { Reading } from './reading.ts';

export type RowTest = (cells: readonly Cell[]) => boolean;

/** Whether a row passes every filter. One that no row passes is taken for a slip, and refused. */
export function filterOf(reading: Reading, filters: readonly string[]): RowTest {
  const tests = filters.map((filter) => parseFilter(reading, filter));
  return (cells) => tests.every((test) => test(cells));
}

function parseFilter({ table, profile }: Reading, filter: string): RowTest {
  const [, header, not, operator, value] = /^([^=~]+?)(!?)(==?|~)(.*)$/s.exec(filter) ?? [];
  if (!operator) {
    const message = `The filter ${quote(filter)} is not understood. Write HEADER=VALUE, HEADER~TEXT for "contains", or != or !~ for their opposites.`;
    throw new ImportError({ message, option: 'where' });
  }
  const column = lookUpColumn(table, header.trim(), 'where');
  const wanted = fold(value.trim());
  const matches = (cell: Cell): boolean => {
    if (operator === '~') return fold(cell).includes(wanted);
    if (wanted === '') return isMissing(cell);
    return fold(cell) === wanted || (cell !== '' && !/^0\d/.test(wanted) && Number(cell) === Number(wanted));
  };
  const test: RowTest = (cells) => matches(cells[column] ?? '') !== Boolean(not);

  let passed = profile.rows === 0;
  table.scan((cells) => (passed ||= test(cells)));
  if (passed) return test;
  const { values, header: name } = profile.columns[column];
  const held = values.length > 0 ? `holds ${listOf(values, 10)}` : 'is empty';
  throw new ImportError({
    message: `No row of ${table.name} passes the filter ${quote(filter)}. The column ${quote(name)} ${held}. Correct the filter, or remove it.`,
    option: 'where',
  });
}

import { quote } from '@cordon/core';
import { isMissing } from '../cells/cell.ts';
import { DATE_ORDERS, type DateOrder, formatDay, parseDate, type WrittenDate } from '../cells/date.ts';
import { ImportError, type ImportIssue } from '../import/issue.ts';
import { listOf } from '../import/wording.ts';
import { CellFault, type CellReader } from './cell-fault.ts';
import type { Reading } from './reading.ts';

const STILL_IN_PLACE =
  /^(?:ongoing|present|current|active|open|now|today|deployed|in place|still .*|not (?:yet )?recovered|NaT|NaN)$/i;
const ORDER_NAMES = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

/** Says why a row was not in place on the day, if it was not. Its first and last days count. */
export function activityReader(reading: Reading, activeOn: string): CellReader<'inactive' | 'undated'> {
  const { table, columns, options, option, remarks } = reading;
  const day = dayTyped(activeOn, options.dateOrder);
  if (columns.start === undefined && columns.end === undefined && option === 'columns' && reading.profile.rows > 0) {
    throw new ImportError({
      message: `${table.name} has no column of start or end dates to tell what was in place on ${formatDay(day)}. Its columns are ${listOf(table.headers, 30)}.`,
      hint: 'Name them with --column start=HEADER --column end=HEADER, or leave out --active-on.',
      option: 'activeOn',
    });
  }
  if ((columns.start === undefined) !== (columns.end === undefined)) {
    const lacking = columns.start === undefined ? 'start' : 'end';
    remarks.warnings.push(
      `${table.name} has no ${lacking} dates, so no row is left out for its ${lacking}. If it has, add --column ${lacking}=HEADER`,
    );
  }

  let orders = options.dateOrder && [options.dateOrder];
  const dateReader =
    (column: number | undefined): CellReader<number | 'undated'> =>
    (cells) => {
      const cell = column === undefined ? '' : (cells[column] ?? '');
      if (column === undefined || isMissing(cell) || STILL_IN_PLACE.test(String(cell))) return undefined;
      const date = parseDate(cell);
      if (typeof date === 'number') return date;
      if (date === undefined && !/\d/.test(String(cell))) return 'undated';
      if (date === undefined) throw new CellFault(column, 'is not a date. Write it as 2020-04-03.');
      const readings = readingsOf(date, (orders ??= findOrders(reading)));
      if (readings.length === 0)
        throw new CellFault(column, `is not a date in the order ${ORDER_NAMES[orders[0]]}. Write it as 2020-04-03.`);
      if (readings.every(([, other]) => other === readings[0][1])) return readings[0][1];
      const { message, ...question } = orderQuestion(readings);
      throw new CellFault(column, message, question);
    };
  const [readStart, readEnd] = [dateReader(columns.start), dateReader(columns.end)];

  return (cells) => {
    const [start, end] = [readStart(cells), readEnd(cells)];
    if ((typeof start === 'number' && start > day) || (typeof end === 'number' && end < day)) return 'inactive';
    return start === 'undated' || end === 'undated' ? 'undated' : undefined;
  };
}

/** The orders in which all of the table's dates can be read. */
function findOrders({ table, columns, remarks }: Reading): DateOrder[] {
  const dated = [columns.start, columns.end].filter((column) => column !== undefined);
  let orders: DateOrder[] = [...DATE_ORDERS];
  table.scan((cells) => {
    for (const column of dated) {
      const date = parseDate(cells[column] ?? '');
      const left = typeof date === 'object' ? orders.filter((order) => date[order] !== undefined) : [];
      if (left.length > 0) orders = left;
    }
    return orders.length === 1;
  });
  // A year of two digits comes first only when nothing else fits.
  if (orders.length > 1) orders = orders.filter((order) => order !== 'ymd');
  if (orders.length === 1) remarks.notes.push(`${table.name}: dates were read as ${ORDER_NAMES[orders[0]]}.`);
  return orders;
}

function dayTyped(text: string, order: DateOrder | undefined): number {
  const date = parseDate(text);
  if (typeof date === 'number') return date;
  const readings = date ? readingsOf(date, order ? [order] : ['dmy', 'mdy']) : [];
  if (readings.length > 0 && readings.every(([, day]) => day === readings[0][1])) return readings[0][1];
  const cause = readings.length > 0 ? orderQuestion(readings).message : 'is not a date.';
  const example = readings.length > 0 ? formatDay(readings[0][1]) : '2020-04-03';
  throw new ImportError({ message: `The day ${quote(text)} ${cause} Write it as ${example}.`, option: 'activeOn' });
}

function readingsOf(date: Exclude<WrittenDate, number>, orders: readonly DateOrder[]): [DateOrder, number][] {
  return orders.flatMap((order): [DateOrder, number][] => (date[order] === undefined ? [] : [[order, date[order]]]));
}

function orderQuestion(readings: readonly [DateOrder, number][]): ImportIssue {
  const spelt = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const choices = readings.map(([dateOrder, day]) => ({
    label: spelt.format(new Date(formatDay(day))),
    options: { dateOrder },
  }));
  return {
    message: `could be ${choices.map(({ label }) => label).join(' or ')}.`,
    hint: `Add ${readings.map(([order]) => `--date-order ${order}`).join(', or ')}`,
    option: 'dateOrder',
    choices,
  };
}

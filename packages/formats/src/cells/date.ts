import { type Cell, fold } from './cell.ts';
import { LONGEST_VALUE } from './number.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Days since 1970: one number, or one for each order in which the figures make a date. */
export type WrittenDate = number | Partial<Record<DateOrder, number>>;

const DAY_MS = 86_400_000;
/** A spreadsheet's serial number for 1 January 1970. */
export const SERIAL_EPOCH = 25_569;

const MONTHS = [
  'jan|ene',
  'feb|fev',
  'mar|mrz',
  'apr|avr|abr',
  'ma[iy]',
  'jun|juin',
  'jul|juil',
  'aug|aou|ago',
  'sep',
  'o[ck]t',
  'nov',
  'de[cz]|dic',
];
const MONTH = `((?:${MONTHS.join('|')})[a-z]*)`;
const TIME = /t?(?<![\d:])\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[+-]\d\d:?\d\d))?/;
const YEAR_FIRST = /(?<!\d)(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)(?!\d)|^(\d{4})(\d\d)(\d\d)(?:t?\d{4,6}z?)?$/;
const FIGURES = /(?<!\d)(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/;
const YEAR_MONTH_DAY = new RegExp(String.raw`(?<!\d)(\d{4})[-/ ]${MONTH}[-/ ](\d\d?)(?!\d)`);
const DAY_MONTH = new RegExp(
  String.raw`(?<!\d)(\d\d?)(?:st|nd|rd|th)?[-/. ]*(?:of |de )?${MONTH}[-/., ]*(?:de )?(\d{4}|\d\d)(?!\d)`,
);
const MONTH_DAY = new RegExp(String.raw`\b${MONTH}[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?!\d)`);

/** Finds the date in a cell, whatever words stand around it. The time of day is dropped. */
export function parseDate(cell: Cell): WrittenDate | undefined {
  if (String(cell).length > 4 * LONGEST_VALUE) return undefined;
  const text = fold(cell).replace(TIME, '').trim();
  if (/^[1-7]\d{4}(?:[.,]\d+)?$/.test(text)) return Number.parseInt(text) - SERIAL_EPOCH;

  let parts = YEAR_FIRST.exec(text);
  if (parts) return parts[1] ? dayOf(parts[1], parts[2], parts[3]) : dayOf(parts[4], parts[5], parts[6]);
  if ((parts = YEAR_MONTH_DAY.exec(text))) return dayOf(parts[1], monthOf(parts[2]), parts[3]);
  if ((parts = DAY_MONTH.exec(text))) return dayOf(parts[3], monthOf(parts[2]), parts[1]);
  if ((parts = MONTH_DAY.exec(text))) return dayOf(parts[3], monthOf(parts[1]), parts[2]);
  if (!(parts = FIGURES.exec(text))) return undefined;
  const [, first, second, third] = parts;
  const readings = {
    dmy: dayOf(third, second, first),
    mdy: dayOf(third, first, second),
    ymd: first.length === 2 && third.length === 2 ? dayOf(first, second, third) : undefined,
  };
  return DATE_ORDERS.some((order) => readings[order] !== undefined) ? readings : undefined;
}

export function formatDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

function monthOf(name: string): string {
  return String(MONTHS.findIndex((start) => new RegExp(`^(?:${start})`).test(name)) + 1);
}

function dayOf(year: string, month: string, day: string): number | undefined {
  const fullYear = year.length > 2 ? Number(year) : Number(year) + (Number(year) < 69 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day)
    ? date.getTime() / DAY_MS
    : undefined;
}

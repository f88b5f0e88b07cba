import { quote } from '@cordon/core';
import { fold } from '../cells/cell.ts';
import { ImportError } from '../import/issue.ts';
import { flag, listOf } from '../import/wording.ts';
import { findNamedHeader, headOf } from '../table/find-header.ts';
import { tableOf } from '../table/grid-table.ts';
import type { RowScan, Table } from '../table/table.ts';
import type { Archive } from '../text/zip.ts';
import type { Opening } from './opening.ts';
import { openWorkbook, type Sheet } from './workbook.ts';

const FLEET = /mobile|fleet|boat|vessel|drone|vehicle/i;

export async function readXlsx(name: string, archive: Archive, opening: Opening): Promise<Table> {
  const sheets = await openWorkbook(name, archive);
  const titles = sheets.map(({ title }) => title);
  opening.onSheets?.(titles);
  const scan =
    opening.sheet === undefined
      ? await findSheet(name, sheets, opening)
      : await namedSheet(name, sheets, opening.sheet).read();
  return tableOf({ name, format: 'xlsx', scan }, opening.choices, opening.remarks);
}

function namedSheet(name: string, sheets: readonly Sheet[], typed: string): Sheet {
  const sheet = sheets.find(({ title }) => fold(title) === fold(typed)) ?? sheets[Number(typed) - 1];
  if (sheet) return sheet;
  const titles = sheets.map(({ title }) => title);
  throw new ImportError({
    message: `${name} has no sheet ${quote(typed)}. Its sheets are ${listOf(titles, 20)}.`,
    option: 'sheet',
  });
}

/** The one visible sheet that has coordinates. Of several, the mobiles' is known by its title. */
async function findSheet(
  name: string,
  sheets: readonly Sheet[],
  { choices, forMobiles, remarks }: Opening,
): Promise<RowScan> {
  const all: { title: string; scan: RowScan; filled: boolean; located: boolean }[] = [];
  for (const { title, read } of sheets.filter(({ hidden }) => !hidden)) {
    const scan = await read();
    const head = headOf(scan);
    all.push({ title, scan, filled: head.length > 0, located: findNamedHeader(head, choices) !== undefined });
  }
  let candidates = all.filter(all.some(({ located }) => located) ? ({ located }) => located : ({ filled }) => filled);
  const fitting = candidates.filter(({ title }) => FLEET.test(title) === forMobiles);
  if (fitting.length === 1) candidates = fitting;
  if (candidates.length === 0) return () => {};
  const titles = candidates.map(({ title }) => title);
  if (candidates.length === 1) {
    if (all.length > 1)
      remarks.notes.push(
        `${name}: the ${forMobiles ? 'mobiles' : 'sensors'} were read from the sheet ${quote(titles[0])}.`,
      );
    return candidates[0].scan;
  }
  const message = `${name} has more than one sheet that could hold the ${forMobiles ? 'mobiles' : 'sensors'}: ${listOf(titles, 20)}.`;
  if (forMobiles)
    throw new ImportError({ message: `${message} Call theirs "Mobiles", or save it alone.`, option: 'mobiles' });
  throw new ImportError({
    message,
    hint: `Add ${titles
      .slice(0, 8)
      .map((title) => flag('sheet', title))
      .join(', or ')}`,
    option: 'sheet',
    choices: titles.map((sheet) => ({ label: sheet, options: { sheet } })),
  });
}

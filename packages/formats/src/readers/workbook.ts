import { InputError } from '@cordon/core';
import type { Cell } from '../cells/cell.ts';
import { formatDay, SERIAL_EPOCH } from '../cells/date.ts';
import { scale } from '../cells/units.ts';
import { RowStore } from '../table/row-store.ts';
import type { RowScan } from '../table/table.ts';
import { decodeStrictly } from '../text/unicode.ts';
import { walkXml, type XmlAttributes, type XmlVisitor } from '../text/xml.ts';
import type { Archive } from '../text/zip.ts';
import { checkLimit } from '../user-file.ts';

export interface Sheet {
  readonly title: string;
  readonly hidden: boolean;
  readonly read: () => Promise<RowScan>;
}

type Walker = (path: string, visitor: XmlVisitor) => Promise<void>;
type Style = 'date' | 'percent' | undefined;

/** Days from the 1900 calendar's start to that of old Macs. */
const OFFSET_1904 = 1462;
const LAST_SERIAL = 2_958_465;

/** The sheets of an xlsx file (ECMA-376). Dates and percentages come out as the user sees them, not as bare numbers. */
export async function openWorkbook(name: string, archive: Archive): Promise<Sheet[]> {
  const walk: Walker = async (path, visitor) => {
    const bytes = await archive.read(path);
    if (bytes) walkXml(`${name} (its part ${path})`, decodeStrictly(bytes) ?? '', visitor);
  };
  const parts: XmlAttributes[] = [];
  await walk('xl/_rels/workbook.xml.rels', {
    open: (_, attributes) => checkLimit(name, 'zippedFiles', parts.push(attributes)),
  });
  const pathOf = (test: (part: XmlAttributes) => unknown): string =>
    `xl/${parts.find(test)?.Target?.replace(/^\/?xl\//, '')}`.toLowerCase();

  const sheets: XmlAttributes[] = [];
  let epoch = SERIAL_EPOCH;
  await walk('xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'sheet') checkLimit(name, 'zippedFiles', sheets.push(attributes));
      if (element === 'workbookPr' && /1|true/.test(attributes.date1904 ?? '')) epoch -= OFFSET_1904;
    },
  });
  if (sheets.length === 0) throw new InputError(`${name} has no sheets. Save it again as xlsx or CSV.`);
  const strings = await readStrings(
    walk,
    pathOf(({ Type }) => Type?.endsWith('/sharedStrings')),
  );
  const styles = await readStyles(
    walk,
    pathOf(({ Type }) => Type?.endsWith('/styles')),
  );

  const cellOf = ({ t: type = 'n', s: style = '0' }: XmlAttributes, text: string): Cell => {
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    const value = Number(text);
    if (type !== 'n' || !text.trim() || !Number.isFinite(value)) return unescapeText(text);
    const shown = styles[Number(style)];
    if (shown === 'percent') return `${scale(value, 100)}%`;
    return shown === 'date' && value >= 1 && value <= LAST_SERIAL ? formatDay(Math.floor(value) - epoch) : value;
  };
  return sheets.map((sheet) => {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
    const read = (): Promise<RowScan> =>
      readCells(
        name,
        walk,
        pathOf(({ Id }) => Id === id),
        cellOf,
      );
    return { title: sheet.name ?? '', hidden: /hidden/i.test(sheet.state ?? ''), read };
  });
}

async function readCells(
  name: string,
  walk: Walker,
  path: string,
  cellOf: (cell: XmlAttributes, text: string) => Cell,
): Promise<RowScan> {
  const rows = new RowStore(name);
  let [row, column, filled] = [0, -1, false];
  let cell: XmlAttributes = {};
  let content = '';
  await walk(path, {
    open(element, attributes) {
      if (element === 'row') [row, column, filled] = [Number(attributes.r) || row + 1, -1, false];
      if (element === 'c') [cell, column, content] = [attributes, columnOf(attributes.r) ?? column + 1, ''];
    },
    close(element, text, parents) {
      // A formula's result follows it, unless no spreadsheet has calculated it yet.
      if (element === 'f') content = `=${text}`;
      else if (element === 'v' && (text || cell.t === 'str')) content = text;
      else if (element === 't' && parents.at(-1) !== 'rPh') content += text;
      else if (element === 'row' && filled) rows.endRow(row);
      else if (element === 'c' && content) {
        const value = cellOf(cell, content);
        if (typeof value === 'string' && !value.trim()) return;
        rows.setAt(column, value);
        filled = true;
      }
    },
  });
  return rows.scan;
}

/** `C7` is in column 2. */
function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters ? Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

async function readStrings(walk: Walker, path: string): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await walk(path, {
    close(element, text, parents) {
      if (element === 't' && parents.at(-1) !== 'rPh') runs += text;
      if (element !== 'si') return;
      strings.push(unescapeText(runs));
      runs = '';
    },
  });
  return strings;
}

async function readStyles(walk: Walker, path: string): Promise<Style[]> {
  const custom = new Map<number, Style>();
  const styles: Style[] = [];
  await walk(path, {
    open(element, { numFmtId, formatCode = '' }, parents) {
      const id = Number(numFmtId);
      if (parents.at(-1) === 'numFmts') custom.set(id, styleOfCode(formatCode));
      if (element === 'xf' && parents.at(-1) === 'cellXfs')
        styles.push(custom.has(id) ? custom.get(id) : builtInStyle(id));
    },
  });
  return styles;
}

function styleOfCode(code: string): Style {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*]|[\\_*]./g, '');
  return symbols.includes('%') ? 'percent' : /[dy]/i.test(symbols) ? 'date' : undefined;
}

function builtInStyle(id: number): Style {
  if (id === 9 || id === 10) return 'percent';
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 57 || id === 58 ? 'date' : undefined;
}

function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

import { InputError } from '@cordon/core';
import Papa from 'papaparse';
import { ImportError } from '../import/issue.ts';
import type { ColumnChoices } from '../import/options.ts';
import type { Remarks } from '../import/report.ts';
import { findNamedHeader, headOf, holdsPosition } from '../table/find-header.ts';
import { tableOf } from '../table/grid-table.ts';
import type { RowScan, Table } from '../table/table.ts';
import { checkLimit, FILE_LIMITS } from '../user-file.ts';

/** From the least likely to stand inside a value to the most. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** Room for a title, a header and a row, however long. */
const SAMPLE_LENGTH = 3 * FILE_LIMITS.line;

/** CSV, TSV and space-separated text. */
export function readDelimited(name: string, raw: string, choices: ColumnChoices | undefined, remarks: Remarks): Table {
  let text = raw.includes('\r') ? raw.replace(/\r\r?\n|\r/g, '\n') : raw;
  checkLines(name, text);
  // Excel's own way to name the separator. Its line stays, so that rows keep their numbers.
  const declared = /^"?sep=([\t;|, :^~])"?(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? findDelimiter(name, text.slice(0, SAMPLE_LENGTH), choices);
  return tableOf({ name, format: 'text', delimiter, scan: rowsOf(name, text, delimiter) }, choices, remarks);
}

function checkLines(name: string, text: string): void {
  for (let start = 0, lines = 1; start < text.length; lines++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    checkLimit(name, 'line', end - start - 1);
    checkLimit(name, 'rows', lines);
    start = end;
  }
}

/** The first under which a header names the coordinates; failing that, under which most rows hold two numbers. */
function findDelimiter(name: string, sample: string, choices: ColumnChoices | undefined): string {
  const present = DELIMITERS.filter((delimiter) => delimiter === ' ' || sample.includes(delimiter));
  const heads = present.map((delimiter) =>
    headOf((visit) => {
      try {
        rowsOf(name, sample, delimiter)(visit);
      } catch (error) {
        // A wrong separator, or the cut that made the sample, breaks quotes. The rows until then still tell.
        if (!(error instanceof InputError)) throw error;
      }
    }),
  );
  const positions = heads.map((head) => head.filter(({ cells }) => holdsPosition(cells)).length);
  const named = heads.map((head) => findNamedHeader(head, choices) !== undefined);
  const tests = [
    (index: number) => named[index] && positions[index] > 0,
    (index: number) => named[index] && present[index] !== ' ',
    (index: number) => positions[index] > 0 && positions[index] * 2 > Math.max(...positions),
  ];
  return tests.map((test) => present.find((_, index) => test(index))).find(Boolean) ?? present[0];
}

function rowsOf(name: string, text: string, delimiter: string): RowScan {
  if (delimiter === ' ') return spacedRows(name, text);
  // The parser knows a quote only at the very start of a cell.
  const tidy = text.includes(' "') ? text.replace(new RegExp(`(^|\\${delimiter}) +"(?!")`, 'gm'), '$1"') : text;
  return (visit) => {
    let row = 0;
    Papa.parse<string[]>(tidy, {
      delimiter,
      newline: '\n',
      // Its fast mode would first split the whole text into lines.
      fastMode: false,
      step({ data, errors }, parser) {
        row++;
        if (errors.length > 0) {
          const message = `${name}, row ${row}: a cell opens a double quote that does not close at its end. Close it, and write a quote inside a cell as "".`;
          throw new ImportError({ message, row });
        }
        const cells = data.map((cell) => cell.trim());
        const width = cells.findLastIndex(Boolean) + 1;
        checkLimit(name, 'columns', width);
        if (width > 0 && visit(cells, row)) parser.abort();
      },
    });
  };
}

/** Words, or text in quotes. A unit in brackets belongs to the word before it. */
const SPACED_CELL = /"([^"]*(?:""[^"]*){0,50})"(?!\S)|\S+(?: [([][^\s()[\]]{1,20}[)\]](?!\S))?/g;

function spacedRows(name: string, text: string): RowScan {
  return (visit) => {
    for (let start = 0, row = 1; start < text.length; row++) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      const line = text.slice(start, end).trim();
      start = end;
      if (!line) continue;
      const cells = /["([]/.test(line) ? Array.from(line.matchAll(SPACED_CELL), splitCell) : line.split(/\s+/);
      // NumPy and gnuplot write the header as a comment. The mark joins its first word.
      if (cells[0] === '#') cells.splice(0, 2, `# ${cells[1] ?? ''}`);
      checkLimit(name, 'columns', cells.length);
      if (visit(cells, row)) return;
    }
  };
}

function splitCell([word, quoted]: RegExpExecArray): string {
  return quoted?.replaceAll('""', '"').trim() ?? word;
}

import { type Cell, plainSigns } from './cell.ts';
import { LONGEST_VALUE, parseNumber } from './number.ts';

export interface Angle {
  readonly degrees: number;
  /** Which of the two it is, when a letter says so. */
  readonly axis?: 'lat' | 'lon';
}

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const LETTERED =
  /^(?:([NSEW])(?:orth|outh|ast|est)?\b\.?|([NSEW])(?=\d))?(.*?)(?:([NSEW])(?:orth|outh|ast|est)?\.?)?$/i;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(`^([+-]?) ?${PART}(?:[°: -]+${PART}(?:[': -]+${PART}[ '"]*|[ ']*)|[ °]*)$`);

/** Reads 44.5, 44,5° N, S 33 51.4, 63°32'10"W, 63:32:10 and the like. */
export function parseAngle(text: string): Angle | undefined {
  if (text.length > LONGEST_VALUE) return undefined;
  if (DECIMAL.test(text)) return { degrees: Number(text.replace(',', '.')) };
  const plain = plainSigns(
    text
      .replace(/[º˚]/g, '°')
      .replace(/[´`’‘′]/g, "'")
      .replace(/[”“″]/g, '"'),
  )
    .replace(/(\d) ?d ?(\d+) ?m ?([\d.,]+) ?s/, `$1°$2'$3"`)
    .replace(/deg(?:rees?)?|(?<=\d)d/i, '°')
    .replace(/min/i, "'")
    .replace(/sec/i, '"');
  const [, spaced, glued, body = '', after] = LETTERED.exec(plain) ?? [];
  const before = spaced ?? glued;
  const parts = SEXAGESIMAL.exec(body.trim());
  if (!parts || (before && after)) return undefined;

  const written = parts.slice(2).filter((part) => part !== undefined);
  const [whole, minutes = 0, seconds = 0] = written.map((part) => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds > 60 || written.slice(0, -1).some((part) => /[.,]/.test(part))) return undefined;
  const letter = (before ?? after)?.toUpperCase();
  const negative = parts[1] === '-';
  if (negative && (letter === 'N' || letter === 'E')) return undefined;
  const size = whole + minutes / 60 + seconds / 3600;
  const degrees = negative || letter === 'S' || letter === 'W' ? -size : size;
  return letter ? { degrees, axis: 'NS'.includes(letter) ? 'lat' : 'lon' } : { degrees };
}

/** Whether a cell could be a coordinate or a length. */
export function isNumeric(cell: Cell = ''): boolean {
  return typeof cell === 'number' || parseNumber(cell) !== undefined || parseAngle(cell) !== undefined;
}

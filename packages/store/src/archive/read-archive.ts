import { InputError, quote } from '@cordon/core';
import { type ArchiveFormat, BACKUP_FORMAT, type Header, headerSchema, lineSchema, TEAM_FORMAT } from './format.ts';

export interface ArchivedRow {
  readonly line: number;
  readonly bytes: number;
  readonly table: string;
  readonly row: Record<string, unknown>;
}

export interface Archive {
  readonly header: Header;
  /** Throws at the end if any are missing. */
  readonly rows: AsyncIterable<ArchivedRow>;
}

interface Line {
  readonly line: number;
  readonly bytes: number;
  /** Undefined if the line is not JSON. */
  readonly value: unknown;
}

const NEWLINE = 0x0a;
const MAX_LINE_MB = 400;

const KINDS = new Map([
  [TEAM_FORMAT, 'a team\'s export, which "cordon export-team" writes and "cordon import-team" reads'],
  [BACKUP_FORMAT, 'a backup, which "cordon backup" writes and "cordon restore" reads'],
]);

export async function readArchive(input: AsyncIterable<Uint8Array>, format: ArchiveFormat): Promise<Archive> {
  const lines = parseLines(input);
  const { data: header } = headerSchema.safeParse((await lines.next()).value?.value);
  if (header?.format === format) return { header, rows: readRows(lines) };
  if (!header) throw new InputError(`It is not ${KINDS.get(format)}.`);
  const otherKind = KINDS.get(header.format);
  throw new InputError(
    otherKind ? `It is ${otherKind}.` : `Its format, ${quote(header.format)}, is unknown here, so upgrade Cordon.`,
  );
}

async function* readRows(lines: AsyncIterable<Line>): AsyncGenerator<ArchivedRow> {
  let found = 0;
  let promised: number | undefined;
  for await (const { line, bytes, value } of lines) {
    if (promised !== undefined) throw new InputError(`Line ${line} comes after its end. Keep one archive in a file.`);
    const { data } = lineSchema.safeParse(value);
    if (!data) throw new InputError(`Line ${line} is damaged or cut short. Copy the file again, or write a new one.`);
    if ('end' in data) {
      promised = data.rows;
    } else {
      found++;
      yield { line, bytes, ...data };
    }
  }
  if (found === promised) return;
  const fault = promised === undefined ? 'is cut short' : `should hold ${promised} rows, but holds ${found}`;
  throw new InputError(`It ${fault}. Copy the file again, or write a new one.`);
}

async function* parseLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<Line, undefined> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let line = 0;
  for await (const bytes of splitLines(input)) {
    line++;
    let value: unknown;
    try {
      const text = decoder.decode(bytes);
      if (text.trim() === '') continue;
      value = JSON.parse(text);
    } catch {
      // The caller knows what the line should have been.
    }
    yield { line, bytes: bytes.length, value };
  }
}

/** Node's readline would also split at U+2028, which JSON may hold, and would gather a line of any length. */
async function* splitLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of input) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...pieces, chunk.subarray(start, end)]);
      [pieces, length, start] = [[], 0, end + 1];
    }
    pieces.push(chunk.subarray(start));
    length += chunk.length - start;
    if (length > MAX_LINE_MB * 2 ** 20) {
      throw new InputError(`It has a line of over ${MAX_LINE_MB} MB, which no archive of Cordon's has.`);
    }
  }
  yield Buffer.concat(pieces);
}

import { formatCount, InputError } from '@cordon/core';

/** A file as the user gave it. The name goes into messages; the content, not the name, decides how it is read. */
export interface UserFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const FILE_LIMITS = {
  /** Any file. Two million sensors as indented JSON fit. */
  bytes: 400_000_000,
  /** What is unpacked from an xlsx or KMZ file. */
  unzippedBytes: 200_000_000,
  zippedFiles: 10_000,
  rows: 4_000_000,
  columns: 2000,
  /** Rows times columns. */
  cells: 200_000_000,
  /** Characters in a line of a text table. */
  line: 1_000_000,
  /** Nested XML elements. */
  depth: 200,
} as const;

const FEWER_COLUMNS = 'Remove the columns that are not needed.';
const LIMIT_WORDS: Record<keyof typeof FILE_LIMITS, readonly [what: string, wayOut: string]> = {
  bytes: ['bytes', 'Remove the columns that are not needed, or split the belt into sections.'],
  unzippedBytes: ['bytes when unzipped', 'Save the sensors alone, as CSV.'],
  zippedFiles: ['zipped files', 'Save the sensors alone, as CSV or KML.'],
  rows: ['rows', 'Remove the rows that are not needed, or split the belt into sections.'],
  columns: ['columns', FEWER_COLUMNS],
  cells: ['cells', FEWER_COLUMNS],
  line: ['characters in one line', 'Give each sensor a line of its own.'],
  depth: ['levels of nested elements', 'Export it again from the program that made it.'],
};

export function checkLimit(name: string, limit: keyof typeof FILE_LIMITS, count: number): void {
  if (count <= FILE_LIMITS[limit]) return;
  const [what, wayOut] = LIMIT_WORDS[limit];
  throw new InputError(
    `${name} is above the limit of ${formatCount(FILE_LIMITS[limit])} ${what}. ${wayOut}`,
    'LIMIT_EXCEEDED',
  );
}

/** Takes a size, so that a caller can refuse a file before reading it. */
export function checkFileSize(name: string, size: number): void {
  checkLimit(name, 'bytes', size);
}

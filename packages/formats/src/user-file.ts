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
  rows: 4_000_000,
  columns: 2000,
  /** Nested XML elements. */
  depth: 200,
} as const;

/** Takes a size, so that a caller can refuse a file before reading it. */
export function checkFileSize(name: string, size: number): void {
  if (size <= FILE_LIMITS.bytes) return;
  throw new InputError(
    `${name} has ${formatCount(size)} bytes, above the limit of ${formatCount(FILE_LIMITS.bytes)}. Remove the columns that are not needed, or split the belt into sections.`,
    'LIMIT_EXCEEDED',
  );
}

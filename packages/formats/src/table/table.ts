import type { Cell } from '../cells/cell.ts';
import type { Role } from '../import/options.ts';
import type { FileFormat } from '../import/report.ts';

/** Visits each row that is not blank, until the visitor returns true. `cells` is valid only during the visit. */
export type RowScan = (visit: (cells: readonly Cell[], row: number) => boolean | void) => void;

/** A column's index for each role that has one. */
export type Columns = Partial<Record<Role, number>>;

/** What every reader makes of its file. Rows are scanned rather than held, so a long text table is in memory once. */
export interface Table {
  readonly name: string;
  readonly format: FileFormat;
  readonly headers: readonly string[];
  readonly scan: RowScan;
  /** The row of units under the header. */
  readonly units?: readonly string[];
  /** The headers are made up. */
  readonly headerless?: boolean;
  /** Roles that the format itself gives. */
  readonly given?: Columns;
  /** Of a text table, where it hints at the decimal mark. */
  readonly delimiter?: string;
}

const ROW_NOUNS: Record<FileFormat, string> = {
  scenario: 'entry',
  text: 'row',
  xlsx: 'row',
  json: 'entry',
  geojson: 'feature',
  kml: 'placemark',
  gpx: 'point',
};

/** `row 7`, or `placemark 7`. */
export function rowName(format: FileFormat, row: number): string {
  return `${ROW_NOUNS[format]} ${row}`;
}

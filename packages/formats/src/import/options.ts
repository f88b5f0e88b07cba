import type { UserFile } from '../user-file.ts';

/** What a column can mean. `start` and `end` are the dates between which a sensor is in place. */
export const ROLES = ['id', 'x', 'y', 'lat', 'lon', 'radius', 'energy', 'kind', 'start', 'end', 'maxTravel'] as const;

export type Role = (typeof ROLES)[number];

/** The column for each role: its header, its number from 1, or `none` to leave the role unused. */
export type ColumnChoices = Partial<Record<Role, string>>;

/** Each is the command-line flag of the same name, and overrides what the file says. Lengths are in metres. */
export interface ImportOptions {
  /** The scenario's name. A table's default is its file name. */
  readonly name?: string;
  readonly k?: number;
  /** With `width`, the belt 0 ≤ x ≤ length, 0 ≤ y ≤ width in the file's own plane. */
  readonly length?: number;
  readonly width?: number;
  /** With `to` and `width`, an end of the belt's centre line, as typed: `latitude,longitude`, or `x,y` as in the file. */
  readonly from?: string;
  readonly to?: string;
  /** Of every sensor. */
  readonly radius?: number;
  /** Of the sensors whose radius cell is empty. */
  readonly defaultRadius?: number;
  /** Defaults to `radius`. */
  readonly mobileRadius?: number;
  /** Of every mobile. */
  readonly maxTravel?: number;
  readonly minEnergy?: number;
  readonly allowDirect?: boolean;
  /** A second file, of mobiles, in the same coordinates as the first. */
  readonly mobiles?: UserFile;
  readonly columns?: ColumnChoices;
  /** The same for the file of mobiles, which otherwise follows `columns` where it has those headers. */
  readonly mobileColumns?: ColumnChoices;
  /** `HEADER=VALUE`, `HEADER~TEXT` (contains), or their opposites `!=` and `!~`. A row must pass them all. */
  readonly where?: readonly string[];
  /** Keeps the rows whose start and end dates enclose this day. */
  readonly activeOn?: string;
  /** Settles whether 03/04/2020 is in April (`dmy`) or March (`mdy`), and whether 20/03/04 starts with its year. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** Settles whether 1,234 is a little over one (`comma`) or over a thousand (`point`). */
  readonly decimal?: 'point' | 'comma';
  /** A label such as `windows-1251`, for text that is not Unicode. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
}

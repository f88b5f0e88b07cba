import type { Point } from '@cordon/core';
import type { ImportIssue } from './issue.ts';
import type { Role } from './options.ts';
import type { FileFormat, ImportReport, LeftOutReason } from './report.ts';

export interface PreviewColumn {
  readonly header: string;
  /** Up to five different values. */
  readonly samples: readonly string[];
  /** How many rows have a value. */
  readonly filled: number;
  readonly role: Role | null;
}

/** In the file's own coordinates. For degrees, x is the longitude and y the latitude. */
export interface PreviewPoint extends Point {
  readonly id: string;
  /** While the belt is missing, no point is `outside-belt`. */
  readonly status: 'sensor' | 'mobile' | Exclude<LeftOutReason, 'no-position'>;
}

/** Ready to pass back as options. */
export interface SuggestedBelt {
  readonly from: string;
  readonly to: string;
  readonly width: number;
}

/** As much as could be understood with the options given. Plain JSON. */
export interface ImportPreview {
  /** Empty exactly when `importScenario` would succeed. */
  readonly issues: readonly ImportIssue[];
  readonly format: FileFormat | null;
  /** A workbook's sheets. */
  readonly sheets: readonly string[];
  readonly columns: readonly PreviewColumn[];
  readonly coordinates: 'degrees' | 'plane' | null;
  /** Null until the rows can be read. */
  readonly report: ImportReport | null;
  /**
   * At most 5,000, evenly drawn from `pointCount`. Across the antimeridian longitudes run on past ±180, here and in
   * `outline`, so that both can be drawn as they are.
   */
  readonly points: readonly PreviewPoint[];
  readonly pointCount: number;
  /** The belt as a polygon in the same coordinates as the points. */
  readonly outline: readonly Point[] | null;
  /** The narrowest belt that holds the sensors that pass the filters. */
  readonly suggestedBelt: SuggestedBelt | null;
  /** What the scenario would hold, defaults included. Null while there are issues. */
  readonly settings: {
    readonly name: string | null;
    readonly k: number;
    readonly length: number;
    readonly width: number;
    readonly mobileRadius: number;
  } | null;
}

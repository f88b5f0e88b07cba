export type FileFormat = 'scenario' | 'text' | 'xlsx' | 'json' | 'geojson' | 'kml' | 'gpx';

/** `filtered` failed `where`; `inactive` and `undated` (an end such as "lost", with no date) failed `activeOn`. */
export type LeftOutReason = 'filtered' | 'inactive' | 'undated' | 'no-position' | 'outside-belt';

export interface LeftOut {
  readonly reason: LeftOutReason;
  /** The reason in words, such as "outside the belt". */
  readonly label: string;
  readonly count: number;
  /** The first hundred. `row` is the number that an editor or spreadsheet shows, or a feature's place in its file. */
  readonly rows: readonly { readonly row: number; readonly id: string }[];
}

/** `read` is `sensors + mobiles` plus all that were left out. */
export interface FileReport {
  readonly name: string;
  readonly format: FileFormat;
  readonly read: number;
  readonly sensors: number;
  readonly mobiles: number;
  readonly leftOut: readonly LeftOut[];
  /** The columns that were used. */
  readonly columns: readonly { readonly role: string; readonly header: string }[];
}

export interface ImportReport {
  /** The file, then the file of mobiles if there is one. */
  readonly files: readonly FileReport[];
  /** Things that may be wrong in the data. */
  readonly warnings: readonly string[];
  /** Defaults that were applied. */
  readonly notes: readonly string[];
}

/** The report's warnings and notes, while they are being gathered. */
export interface Remarks {
  readonly warnings: string[];
  readonly notes: string[];
}

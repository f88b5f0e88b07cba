import type { Point } from '@cordon/core';
import type { Source } from '../columns/question.ts';
import type { ImportOptions } from '../import/options.ts';
import type { LeftOutReason, Remarks } from '../import/report.ts';
import type { Columns } from '../table/table.ts';

/** A table whose columns are known. */
export interface Reading extends Source {
  readonly columns: Columns;
  readonly options: ImportOptions;
  readonly remarks: Remarks;
}

/** A row, in the file's own coordinates. One with no position has NaN for both. */
export interface Entry extends Point {
  readonly row: number;
  /** Empty where the row has no name. */
  readonly id: string;
  readonly radius?: number;
  readonly energy?: number;
  readonly maxTravel?: number;
  status: 'sensor' | 'mobile' | LeftOutReason;
}

import type { Scenario } from '@cordon/core';
import type { DefinedBelt, OwnUnit } from '../belt/define-belt.ts';
import type { Suggestion } from '../belt/suggest.ts';
import type { Entry } from '../rows/reading.ts';
import type { Profile } from '../table/profile.ts';
import type { Columns, Table } from '../table/table.ts';
import type { Remarks } from './report.ts';

export interface FileDraft {
  readonly table: Table;
  readonly profile: Profile;
  readonly columns: Columns;
  entries?: readonly Entry[];
}

/** What an import has understood so far. A preview shows it even when the import stops. */
export interface Draft extends Remarks {
  /** The file, then the file of mobiles. */
  readonly files: FileDraft[];
  sheets?: readonly string[];
  /** A scenario that needed no more than its settings changed. */
  stated?: Scenario;
  unit?: OwnUnit;
  defined?: DefinedBelt;
  suggestion?: Suggestion;
}

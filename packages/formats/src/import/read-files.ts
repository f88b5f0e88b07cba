import { InputError, parseScenario } from '@cordon/core';
import type { OwnUnit } from '../belt/define-belt.ts';
import { findColumns } from '../columns/find-columns.ts';
import { openFile } from '../readers/open-file.ts';
import { tableOfScenario } from '../readers/scenario-table.ts';
import { planeUnitOf } from '../rows/positions.ts';
import { readEntries } from '../rows/read-entries.ts';
import type { Entry, Reading } from '../rows/reading.ts';
import { profileOf } from '../table/profile.ts';
import type { Table } from '../table/table.ts';
import type { UserFile } from '../user-file.ts';
import type { Draft, FileDraft } from './draft.ts';
import { ImportError } from './issue.ts';
import type { ImportOptions } from './options.ts';

export interface ReadFile {
  readonly reading: Reading;
  readonly unit: OwnUnit;
  readonly entries: readonly Entry[];
}

/** Finds a table's columns and reads its rows. `sensorUnit` is given for the file of mobiles, which must match it. */
export function readTable(table: Table, options: ImportOptions, draft: Draft, sensorUnit?: OwnUnit): ReadFile {
  const file: FileDraft = { table, profile: profileOf(table), columns: {} };
  draft.files.push(file);
  const reading: Reading = { ...file, option: sensorUnit ? 'mobileColumns' : 'columns', options, remarks: draft };
  findColumns(reading, options, file.columns, draft, sensorUnit && (sensorUnit === 'degrees' ? 'degrees' : 'plane'));

  const inDegrees = file.columns.lat !== undefined;
  if (sensorUnit && inDegrees !== (sensorUnit === 'degrees')) {
    const [mobiles, sensors] = inDegrees ? ['degrees', 'x and y'] : ['x and y', 'degrees'];
    throw new ImportError({
      message: `The mobiles of ${table.name} are in ${mobiles}, but the sensors are in ${sensors}. Give both in the same coordinates.`,
      hint: 'If only the headers mislead, name the columns with --mobile-column.',
      option: 'mobiles',
    });
  }
  const unit = (draft.unit = sensorUnit ?? (inDegrees ? 'degrees' : planeUnitOf(reading)));
  file.entries = readEntries(reading, unit === 'degrees' ? 'm' : unit);
  return { reading, unit, entries: file.entries };
}

export async function readMobiles(
  file: UserFile,
  options: ImportOptions,
  draft: Draft,
  unit: OwnUnit,
): Promise<ReadFile> {
  try {
    const choices = { ...options.columns, ...options.mobileColumns };
    const opened = await openFile(file, { forMobiles: true, remarks: draft, choices, encoding: options.encoding });
    const table = 'table' in opened ? opened.table : await tableOfScenario(file.name, parseScenario(opened.document));
    return readTable(table, options, draft, unit);
  } catch (error) {
    // Rows are the main file's unless the issue says otherwise.
    if (error instanceof ImportError)
      throw new ImportError(...error.details.map((issue) => ({ option: 'mobiles' as const, ...issue })));
    if (error instanceof InputError)
      throw new InputError([{ path: ['options', 'mobiles'], message: error.message }], error.code);
    throw error;
  }
}

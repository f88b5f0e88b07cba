import { LIMITS, quote } from '@cordon/core';
import { type Cell, isMissing } from '../cells/cell.ts';
import { parseKind } from '../cells/kind.ts';
import type { LengthUnit } from '../cells/units.ts';
import { ImportError, type ImportIssue } from '../import/issue.ts';
import { listOf } from '../import/wording.ts';
import { activityReader } from './activity.ts';
import { CellFault, type CellReader } from './cell-fault.ts';
import { filterOf } from './filters.ts';
import { energyReader, lengthReader } from './numbers.ts';
import { positionReader } from './positions.ts';
import type { Entry, Reading } from './reading.ts';

const MAX_FAULTS = 10;
const NOWHERE = { x: NaN, y: NaN };

/** An entry for every row. A plane's coordinates come in `unit`. Only cells that would be used can be at fault. */
export function readEntries(reading: Reading, unit: LengthUnit): Entry[] {
  const { table, columns, options, option } = reading;
  const optional = (
    column: number | undefined,
    open: (reading: Reading, column: number) => CellReader<number>,
  ): CellReader<number> => (column === undefined ? () => undefined : open(reading, column));
  const passes = filterOf(reading, (option === 'columns' && options.where) || []);
  const readAbsence = options.activeOn === undefined ? undefined : activityReader(reading, options.activeOn);
  const readPosition = positionReader(reading, unit);
  const readRadius = optional(options.radius === undefined ? columns.radius : undefined, lengthReader);
  const readEnergy = optional(columns.energy, energyReader);
  const readTravel = optional(options.maxTravel === undefined ? columns.maxTravel : undefined, lengthReader);
  const readId = idReader(reading);
  const readKind = kindReader(reading);

  const entryOf = (cells: readonly Cell[], row: number): Entry => {
    const id = readId(cells);
    const kind = readKind(cells);
    const absence = passes(cells) && kind !== 'filtered' ? readAbsence?.(cells) : 'filtered';
    if (absence) return { row, id, ...(positionIfSound(readPosition, cells) ?? NOWHERE), status: absence };
    const position = readPosition(cells);
    if (!position) return { row, id, ...NOWHERE, status: 'no-position' };
    if (id.length > LIMITS.text - 12 && table.format !== 'scenario') {
      throw new CellFault(
        columns.id as number,
        `is too long for a name, which has at most ${LIMITS.text - 12} characters. Shorten it, or choose another column.`,
      );
    }

    const { x, y } = position;
    if (kind === 'mobile') {
      const maxTravel = readTravel(cells);
      if ((maxTravel ?? 0) < 0)
        throw new CellFault(columns.maxTravel as number, 'is negative. Give a distance, or empty the cell.');
      return {
        row,
        id,
        x,
        y,
        status: kind,
        radius: options.mobileRadius === undefined ? readRadius(cells) : undefined,
        maxTravel,
      };
    }
    const radius = readRadius(cells);
    if ((radius ?? 1) <= 0)
      throw new CellFault(
        columns.radius as number,
        'is not a radius, which must be greater than 0. Correct it, or remove the row.',
      );
    return { row, id, x, y, status: kind, radius, energy: readEnergy(cells) };
  };

  const entries: Entry[] = [];
  const faults: ImportIssue[] = [];
  table.scan((cells, row) => {
    try {
      entries.push(entryOf(cells, row));
      return false;
    } catch (error) {
      if (!(error instanceof CellFault)) throw error;
      return faults.push(error.issueAt(table, row, cells)) >= MAX_FAULTS || error.isQuestion;
    }
  });
  if (faults.length > 0) throw new ImportError(...faults);
  return entries;
}

/** A row that is left out still shows in a preview, but cannot stop the import. */
function positionIfSound<Value>(read: CellReader<Value>, cells: readonly Cell[]): Value | undefined {
  try {
    return read(cells);
  } catch (error) {
    if (error instanceof CellFault) return undefined;
    throw error;
  }
}

function idReader({ table, columns: { id: column } }: Reading): (cells: readonly Cell[]) => string {
  return (cells) => {
    const text = column === undefined ? '' : String(cells[column] ?? '');
    if (table.format === 'scenario' || /^[\w.-]*(?: [\w.-]+)?$/.test(text)) return text;
    // A spreadsheet's apostrophe before a would-be formula is no part of the name.
    return text
      .toWellFormed()
      .normalize('NFC')
      .replace(/^'(?=[=+\-@])/, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
  };
}

function kindReader({
  table,
  columns: { kind: column },
  option,
  profile,
  remarks,
}: Reading): (cells: readonly Cell[]) => 'sensor' | 'mobile' | 'filtered' {
  const usual = option === 'columns' ? 'sensor' : 'mobile';
  if (column === undefined) return () => usual;
  const { header, values } = profile.columns[column];
  if (usual === 'mobile') {
    const mixed = table.format === 'scenario' || values.some((cell) => parseKind(cell, header) === 'mobile');
    return (cells) =>
      mixed && !isMissing(cells[column] ?? '') && parseKind(cells[column], header) === 'sensor' ? 'filtered' : 'mobile';
  }
  const unknown = values.filter((cell) => !parseKind(cell, header));
  if (unknown.length > 0) {
    remarks.warnings.push(
      `${table.name}: rows whose ${quote(header)} is ${listOf(unknown)} count as sensors. Write "mobile" for a mobile.`,
    );
  }
  return (cells) => parseKind(cells[column] ?? '', header) ?? usual;
}

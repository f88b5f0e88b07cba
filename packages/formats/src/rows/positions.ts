import type { Point } from '@cordon/core';
import { parseAngle } from '../cells/angle.ts';
import { type Cell, fold, isMissing } from '../cells/cell.ts';
import { type LengthUnit, lengthUnitOf } from '../cells/units.ts';
import { unitOf } from '../columns/look-up.ts';
import { choicesFor, columnFlags } from '../columns/question.ts';
import { longitudeNear } from '../frame/sphere.ts';
import type { ImportIssue } from '../import/issue.ts';
import type { Columns } from '../table/table.ts';
import { CellFault, type CellReader } from './cell-fault.ts';
import { lengthReader } from './numbers.ts';
import type { Reading } from './reading.ts';

const NAMES = { lat: 'latitude', lon: 'longitude' };

/** The unit of a plane's coordinates. */
export function planeUnitOf({ table, columns: { x, y } }: Reading): LengthUnit {
  const [first, second] = [x, y].map((column) =>
    column === undefined ? undefined : lengthUnitOf(unitOf(table, column)),
  );
  return first ?? second ?? 'm';
}

/** Reads degrees, or a plane's coordinates in `unit`. */
export function positionReader(reading: Reading, unit: LengthUnit): CellReader<Point> {
  const { x, y } = reading.columns;
  const [readX, readY] =
    x === undefined || y === undefined
      ? [angleReader(reading, 'lon'), angleReader(reading, 'lat')]
      : [x, y].map((column) => lengthReader(reading, column, unit, planeUnitOf(reading)));
  return (cells) => {
    const [northward, eastward] = [readY(cells), readX(cells)];
    return eastward === undefined || northward === undefined ? undefined : { x: eastward, y: northward };
  };
}

/** The way out that reads the position from these columns instead. */
export function readInstead(
  reading: Reading,
  label: string,
  columns: Columns,
): Required<Pick<ImportIssue, 'hint' | 'option' | 'choices'>> {
  const { table, option } = reading;
  const choices = choicesFor(table, columns);
  // A form merges a choice role by role, so roles chosen earlier must be turned off.
  const dropped = columns.lat === undefined ? { lat: 'none', lon: 'none' } : { x: 'none', y: 'none' };
  return {
    hint: `If so, add ${columnFlags(reading, choices)}`,
    option,
    choices: [{ label, options: { [option]: { ...choices, ...dropped } } }],
  };
}

export function swapColumns(reading: Reading): ReturnType<typeof readInstead> {
  const { lat, lon } = reading.columns;
  return readInstead(reading, 'Swap latitude and longitude', { lat: lon, lon: lat });
}

function angleReader(reading: Reading, axis: 'lat' | 'lon'): CellReader<number> {
  const { table, columns } = reading;
  const column = columns[axis] as number;
  const heading = fold(`${table.headers[column]} ${table.units?.[column] ?? ''}`);
  const says = (word: string): boolean => new RegExp(`(?<![a-z'])(?:${word})(?![a-z])`).test(heading);
  // Under "Longitude (°W)", 63.5 is west.
  const negated = axis === 'lat' ? says('s|south') && !says('n|north') : says('w|west') && !says('e|east');

  return (cells) => {
    const cell = cells[column] ?? '';
    if (isMissing(cell)) return undefined;
    const angle = typeof cell === 'number' ? { degrees: cell } : parseAngle(cell);
    if (!angle)
      throw new CellFault(
        column,
        `is not a ${NAMES[axis]}. Write it as 44.48 or 44°28'48"${axis === 'lat' ? 'N' : 'E'}, or empty the cell.`,
      );
    if (angle.axis && angle.axis !== axis) {
      throw new CellFault(
        column,
        `is a ${NAMES[angle.axis]}, so latitude and longitude seem to be swapped.`,
        swapColumns(reading),
      );
    }
    const degrees = negated && !angle.axis ? -Math.abs(angle.degrees) : angle.degrees;
    if (!(Math.abs(degrees) <= (axis === 'lat' ? 90 : 360))) throw outOfRange(reading, axis, cells, degrees);
    return Math.abs(degrees) > 180 ? longitudeNear(degrees, 0) : degrees;
  };
}

function outOfRange(reading: Reading, axis: 'lat' | 'lon', cells: readonly Cell[], degrees: number): CellFault {
  const { columns, profile } = reading;
  const [lat, lon] = [columns.lat as number, columns.lon as number];
  const column = axis === 'lat' ? lat : lon;
  const sizeOf = (cell: Cell = ''): number => Math.abs(parseAngle(String(cell))?.degrees ?? Infinity);
  const cause = `is not a ${NAMES[axis]}, which lies between ${axis === 'lat' ? '-90 and 90' : '-180 and 180'}.`;
  if (axis === 'lat' && Math.abs(degrees) <= 360 && sizeOf(cells[lon]) <= 90) {
    return new CellFault(column, `${cause} Latitude and longitude may be swapped.`, swapColumns(reading));
  }
  if (profile.columns[column].values.every((cell) => sizeOf(cell) > 90) && Number.isFinite(degrees)) {
    return new CellFault(
      column,
      `${cause} The positions may be in metres.`,
      readInstead(reading, 'Read them as metres', { x: lon, y: lat }),
    );
  }
  return new CellFault(column, `${cause} Correct it, or empty the cell.`);
}

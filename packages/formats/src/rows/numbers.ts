import { LIMITS, quote } from '@cordon/core';
import { isMissing } from '../cells/cell.ts';
import { type DecimalMark, markShownBy, parseNumber } from '../cells/number.ts';
import { isEnergyUnit, isPercent, type LengthUnit, lengthUnitOf, METRES_IN, scale } from '../cells/units.ts';
import { unitOf } from '../columns/look-up.ts';
import { CellFault, type CellReader } from './cell-fault.ts';
import type { Reading } from './reading.ts';

/** Nearly every cell. Three decimals after up to three digits could also be a thousands point. */
const PLAIN = /^-?(?:\d{1,15}(?:\.(?:\d\d?|\d{4,20}))?|(?:0|\d{4,15})\.\d{3})$/;
const THREE_DECIMALS = /^-?\d{1,3}\.\d{3}$/;

/** Reads lengths in the unit that the cell or its column states, and gives them in `wanted`. */
export function lengthReader(
  reading: Reading,
  column: number,
  wanted: LengthUnit = 'm',
  assumed: LengthUnit = 'm',
): CellReader<number> {
  const { table, remarks } = reading;
  const stated = unitOf(table, column);
  const own = lengthUnitOf(stated) ?? assumed;
  const place = `${table.name}: ${quote(table.headers[column])}`;
  if (stated && !lengthUnitOf(stated))
    remarks.warnings.push(`${place} was read in ${own}, since ${quote(stated)} is not a known unit of length.`);
  const factor = METRES_IN[own] / METRES_IN[wanted];

  return numberReader(reading, column, (value, written) => {
    const unit = written ? lengthUnitOf(written) : own;
    if (!unit)
      throw new CellFault(column, `is not in a known unit of length. Use ${Object.keys(METRES_IN).join(', ')}.`);
    if (Math.abs(value) * METRES_IN[unit] > LIMITS.metres / 4)
      throw new CellFault(column, 'is too large to be a length. Correct it.');
    return scale(value, written ? METRES_IN[unit] / METRES_IN[wanted] : factor);
  });
}

/** A percentage becomes a fraction. Any other energy stays on the file's own scale. */
export function energyReader(reading: Reading, column: number): CellReader<number> {
  const percent = isPercent(unitOf(reading.table, column));
  return numberReader(reading, column, (value, unit) => {
    if (value < 0) throw new CellFault(column, 'is negative. Give an energy of 0 or more, or empty the cell.');
    if (unit ? isPercent(unit) : percent) return scale(value, 0.01);
    if (unit && !isEnergyUnit(unit))
      throw new CellFault(column, 'is not an energy. Write a number, such as 0.8 or 80%.');
    return value;
  });
}

function numberReader(
  reading: Reading,
  column: number,
  convert: (value: number, unit: string) => number,
): CellReader<number> {
  let mark = reading.options.decimal;
  return (cells) => {
    const cell = cells[column] ?? '';
    if (
      typeof cell === 'number'
        ? Number.isFinite(cell)
        : PLAIN.test(cell) || (mark === 'point' && THREE_DECIMALS.test(cell))
    ) {
      return convert(Number(cell), '');
    }
    if (isMissing(cell)) return undefined;
    const written = parseNumber(String(cell));
    if (!written) throw new CellFault(column, 'is not a finite number. Correct it, or empty the cell.');
    const { point, comma, unit } = written;
    if (point === undefined || comma === undefined || point === comma) return convert(point ?? (comma as number), unit);
    mark ??= findMark(reading, column, String(cell), { point, comma });
    return convert(mark === 'point' ? point : comma, unit);
  };
}

/** Settles a cell such as 1,250 by the rest of its column, then by the other numbers, then by the separator. */
function findMark(
  { table, columns, remarks }: Reading,
  column: number,
  cell: string,
  values: Record<DecimalMark, number>,
): DecimalMark {
  const { x, y, lat, lon, radius, energy, maxTravel } = columns;
  const others = [x, y, lat, lon, radius, energy, maxTravel].filter((other) => other !== undefined);
  const elsewhere = new Set<DecimalMark | undefined>();
  let own: DecimalMark | undefined;
  table.scan((cells) => {
    own = markShownBy(cells[column] ?? '');
    for (const other of others) {
      // No latitude has thousands.
      const angle =
        (other === lat || other === lon) && typeof cells[other] === 'string' && /\d[.,]\d/.exec(cells[other])?.[0][1];
      elsewhere.add(angle ? (angle === '.' ? 'point' : 'comma') : markShownBy(cells[other] ?? ''));
    }
    return own !== undefined;
  });
  elsewhere.delete(undefined);
  const shown = own ?? (elsewhere.size === 1 ? [...elsewhere][0] : undefined);
  if (shown) return shown;

  const { delimiter } = table;
  const hasComma = cell.includes(',');
  if (!hasComma && delimiter !== ';') return 'point';
  if (hasComma && (delimiter === ',' || delimiter === ';')) {
    const [usual, other] = delimiter === ',' ? (['point', 'comma'] as const) : (['comma', 'point'] as const);
    remarks.warnings.push(
      `${table.name}, ${quote(table.headers[column])}: ${quote(cell)} was read as ${values[usual]}, as is usual with this separator. If it is ${values[other]}, add --decimal ${other}`,
    );
    return usual;
  }
  throw new CellFault(column, `could be ${values.point} or ${values.comma}.`, {
    hint: `Add --decimal point for ${values.point}, or --decimal comma for ${values.comma}`,
    option: 'decimal',
    choices: (['point', 'comma'] as const).map((decimal) => ({
      label: `${cell} is ${values[decimal]}`,
      options: { decimal },
    })),
  });
}

import { isNumeric } from '../cells/angle.ts';
import type { Role } from '../import/options.ts';
import type { Remarks } from '../import/report.ts';
import type { Columns } from '../table/table.ts';
import type { Coordinates } from './find-position.ts';
import { choicesFor, columnFlags, columnQuestion, type Source } from './question.ts';

/** A table with no header is id, x, y, radius, energy as far as it goes, provided that it starts with names. */
export function columnsByOrder(source: Source, wanted: Coordinates | undefined, remarks: Remarks): Columns {
  const { table, profile, option } = source;
  const { columns } = profile;
  const lettered = columns
    .slice(0, 3)
    .some(({ values }) => values.length > 0 && values.every((cell) => /°|^[\d.,:' -]+[NS]$/.test(String(cell))));
  const position: Role[] = lettered || wanted === 'degrees' ? ['lat', 'lon'] : ['x', 'y'];
  const unnamed: Role[] = option === 'columns' ? [...position, 'radius', 'energy'] : [...position, 'maxTravel'];
  const inOrder = (roles: Role[]): Columns =>
    Object.fromEntries(roles.slice(0, columns.length).map((role, index) => [role, index]));
  const [named, bare] = [inOrder(['id', ...unnamed]), inOrder(unnamed)];

  const { values } = columns[0];
  const counts = Number(values[0]) <= 1 && values.every((cell, index) => Number(cell) === Number(values[0]) + index);
  const startsWithNames = !values.every(isNumeric) || counts || columns.length === unnamed.length + 1;
  if (columns.length > unnamed.length + 1 || (columns.length > 2 && !startsWithNames)) {
    const message = `${table.name} has no header, and its ${columns.length} columns can be read in more than one way.`;
    throw columnQuestion(source, message, [named, bare]);
  }
  const found = columns.length > 2 ? named : bare;
  const example = columnFlags(
    source,
    choicesFor(table, { lat: columns.length > 2 ? 1 : 0, lon: columns.length > 2 ? 2 : 1 }),
  );
  remarks.warnings.push(
    `${table.name} has no header, so its columns were read as ${Object.keys(found).join(', ')}. If they are not, give their numbers, as in ${example}`,
  );
  return found;
}

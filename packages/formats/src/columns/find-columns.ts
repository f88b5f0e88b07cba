import { isNumeric } from '../cells/angle.ts';
import { parseDate } from '../cells/date.ts';
import { parseKind } from '../cells/kind.ts';
import { type ImportOptions, type Role, ROLES } from '../import/options.ts';
import type { Remarks } from '../import/report.ts';
import { listOf } from '../import/wording.ts';
import type { ColumnProfile } from '../table/profile.ts';
import type { Columns } from '../table/table.ts';
import { type Coordinates, findPosition } from './find-position.ts';
import { columnsByOrder } from './headerless.ts';
import { columnsCalled, lookUpColumn } from './look-up.ts';
import { columnQuestion, type Source } from './question.ts';
import { matchOf, type NameMatch } from './usual-names.ts';

const POSITION_ROLES: readonly Role[] = ['x', 'y', 'lat', 'lon'];

/** Whether a column's values suit the role that its name suggests. */
const SUITS: Partial<Record<Role, (column: ColumnProfile, match: NameMatch) => boolean>> = {
  kind: ({ header, values }) =>
    /^kind$/i.test(header) ||
    values.some((cell) => parseKind(cell, header) === 'mobile' && (String(cell).length > 1 || /mobile/i.test(header))),
  radius: ({ values }, { rank }) => rank === 0 || values.some(isNumeric),
  energy: ({ values }) => values.some(isNumeric),
  maxTravel: ({ values }, { plain }) => plain && values.some(isNumeric),
  start: holdsDates,
  end: holdsDates,
  id: () => true,
};

/** Fills `found` with a column for each role, as far as it gets: what the user chose, then what the headers say. */
export function findColumns(
  source: Source,
  options: ImportOptions,
  found: Columns,
  remarks: Remarks,
  wanted?: Coordinates,
): void {
  const declined = applyChoices(source, options, found);
  const idle: Partial<Record<Role, boolean>> = {
    radius: options.radius !== undefined,
    maxTravel: options.maxTravel !== undefined,
    start: options.activeOn === undefined,
    end: options.activeOn === undefined,
  };
  const isOpen = (role: Role): boolean => found[role] === undefined && !declined.has(role) && !idle[role];

  if (source.table.headerless && POSITION_ROLES.every((role) => found[role] === undefined)) {
    for (const [role, column] of Object.entries(columnsByOrder(source, wanted, remarks)) as [Role, number][]) {
      if (isOpen(role) && !Object.values(found).includes(column)) found[role] = column;
    }
  }
  Object.assign(found, findPosition(source, found, declined, wanted));
  for (const role of (Object.keys(SUITS) as Role[]).filter(isOpen)) {
    const column = source.table.given?.[role] ?? findByName(source, role, found, options, remarks);
    if (column !== undefined) found[role] = column;
  }
}

/** Returns the roles that the user turned off. */
function applyChoices({ table, option }: Source, options: ImportOptions, found: Columns): Set<Role> {
  const declined = new Set<Role>();
  const own = options[option] ?? {};
  const ownPosition = POSITION_ROLES.some((role) => own[role] !== undefined);
  for (const role of ROLES) {
    // The file of mobiles follows the main file's choices, where it has those headers.
    const shared = options.columns?.[role];
    const follows = shared && !/^\d+$/.test(shared) && !(ownPosition && POSITION_ROLES.includes(role)) && !table.given;
    const typed = own[role] ?? (follows && columnsCalled(table, shared).length === 1 ? shared : undefined);
    if (typed === 'none') declined.add(role);
    else if (typed !== undefined) found[role] = lookUpColumn(table, typed, option);
  }
  return declined;
}

function findByName(
  source: Source,
  role: Role,
  found: Columns,
  options: ImportOptions,
  remarks: Remarks,
): number | undefined {
  const { table, profile } = source;
  const taken = new Set(Object.values(found));
  const named = profile.columns.flatMap((column) => {
    const match = column.filled > 0 && !taken.has(column.index) && matchOf(column.header, role);
    return match && SUITS[role]?.(column, match) ? [{ ...column, ...match }] : [];
  });
  const preferring = (all: typeof named, test: (column: (typeof named)[number]) => boolean): typeof named =>
    all.some(test) ? all.filter(test) : all;
  const wellFilled = ({ filled }: ColumnProfile): boolean => filled * 2 >= profile.rows;
  // Which name a sensor goes by changes no answer, so the most usual will do.
  if (role === 'id') return preferring(named, wellFilled).sort((a, b) => a.rank - b.rank)[0]?.index;

  // Few end dates is what a column of them looks like while most sensors are in place.
  const candidates = preferring(role === 'end' ? named : preferring(named, wellFilled), ({ plain }) => plain);
  if (candidates.length <= 1) return candidates[0]?.index;
  const message = `${table.name} has more than one column that could be the ${role}: ${listOf(candidates.map(({ header }) => header))}.`;
  if (role !== 'energy' || options.minEnergy !== undefined)
    throw columnQuestion(
      source,
      message,
      candidates.map(({ index }) => ({ [role]: index })),
    );
  remarks.notes.push(`${message} None is used.`);
  return undefined;
}

function holdsDates({ values }: ColumnProfile, { plain }: NameMatch): boolean {
  const dates = values.filter((cell) => parseDate(cell) !== undefined);
  // A column of ends may hold only words such as "lost". A bare number is a date only under a plain name.
  return plain
    ? dates.length > 0 || !values.some((cell) => /\d/.test(String(cell)))
    : dates.some((cell) => !/^\d+$/.test(String(cell)));
}

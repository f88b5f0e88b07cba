import { quote } from '@cordon/core';
import { isNumeric } from '../cells/angle.ts';
import { isDegrees } from '../cells/units.ts';
import { ImportError } from '../import/issue.ts';
import { listOf } from '../import/wording.ts';
import type { ColumnProfile } from '../table/profile.ts';
import type { Columns } from '../table/table.ts';
import { unitOf } from './look-up.ts';
import { columnFlags, columnQuestion, type Source } from './question.ts';
import { matchOf } from './usual-names.ts';

export type Coordinates = 'degrees' | 'plane';

const AXES = { degrees: ['lat', 'lon'], plane: ['x', 'y'] } as const;

interface Pair {
  readonly coordinates: Coordinates;
  readonly columns: readonly [ColumnProfile, ColumnProfile];
}

/** The two columns of the position. `wanted` is set for the file of mobiles, which must match the sensors. */
export function findPosition(
  source: Source,
  chosen: Columns,
  declined: ReadonlySet<string>,
  wanted?: Coordinates,
): Columns {
  const { table, profile, option } = source;
  const systems = (Object.keys(AXES) as Coordinates[]).filter(
    (system) => !AXES[system].some((role) => declined.has(role)),
  );
  const begun = systems.filter((system) => AXES[system].some((role) => chosen[role] !== undefined));
  if (begun.length > 1)
    throw new ImportError({ message: 'Choose columns for lat and lon, or for x and y, but not for both.', option });
  const given = systems.find((system) => table.given?.[AXES[system][0]] !== undefined);
  if (given && begun.length === 0) return Object.fromEntries(AXES[given].map((role) => [role, table.given?.[role]]));

  const all = (begun.length > 0 ? begun : systems).flatMap((system) => pairsOf(source, system, chosen));
  const filledOf = ({ columns }: Pair): number => Math.min(columns[0].filled, columns[1].filled);
  const most = Math.max(...all.map(filledOf));
  const filled = all.filter(
    (pair) => filledOf(pair) * 2 >= Math.min(most + 1, profile.rows) || filledOf(pair) === most,
  );
  const fitting = filled.filter(({ coordinates }) => coordinates === wanted);
  const pairs = fitting.length > 0 ? fitting : filled;
  const answers = pairs.map(({ coordinates, columns: [first, second] }): Columns => {
    // A GIS calls them X and Y even when they are degrees.
    const inDegrees = coordinates === 'plane' && begun.length === 0 && isDegrees(unitOf(table, first.index));
    return inDegrees
      ? { lat: second.index, lon: first.index }
      : { [AXES[coordinates][0]]: first.index, [AXES[coordinates][1]]: second.index };
  });
  if (answers.length === 1) return answers[0];
  if (answers.length > 1) {
    const names = pairs.slice(0, 8).map(({ columns }) => columns.map(({ header }) => quote(header)).join(' and '));
    throw columnQuestion(source, `${table.name} has more than one pair of coordinates: ${names.join('; ')}.`, answers);
  }
  throw new ImportError({
    message: `${table.name}: no two columns are named as latitude and longitude, or as x and y. Its columns are ${listOf(table.headers, 30)}.`,
    hint: `Give each coordinate a column, and name them: ${columnFlags(source, { lat: 'HEADER', lon: 'HEADER' })}, or ${columnFlags(source, { x: 'HEADER', y: 'HEADER' })}`,
    option,
  });
}

function pairsOf({ profile }: Source, coordinates: Coordinates, chosen: Columns): Pair[] {
  const taken = new Set(Object.values(chosen));
  const [firsts, seconds] = AXES[coordinates].map((role) =>
    profile.columns
      .flatMap((column) => {
        const match = matchOf(column.header, role);
        const fits =
          match &&
          !taken.has(column.index) &&
          (match.rank === 0 || column.filled === 0 || column.values.some(isNumeric));
        return (chosen[role] === undefined ? fits : chosen[role] === column.index)
          ? [{ column, rest: match?.rest }]
          : [];
      })
      .slice(0, 20),
  );
  const pairs = firsts.flatMap((first) =>
    seconds.filter(({ column }) => column !== first.column).map((second) => ({ first, second })),
  );
  const alike = pairs.filter(({ first, second }) => first.rest === second.rest);
  return (alike.length > 0 ? alike : pairs).map(({ first, second }) => ({
    coordinates,
    columns: [first.column, second.column],
  }));
}

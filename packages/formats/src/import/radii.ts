import { countOf, quote } from '@cordon/core';
import type { Entry, Reading } from '../rows/reading.ts';
import { rowName } from '../table/table.ts';
import type { ImportIssue } from './issue.ts';
import type { ImportOptions } from './options.ts';
import type { Remarks } from './report.ts';

export function radiusIssues({ table, columns, options, remarks }: Reading, sensors: readonly Entry[]): ImportIssue[] {
  const lacking = options.radius === undefined ? sensors.filter(({ radius }) => radius === undefined) : [];
  if (lacking.length === 0) return [];
  if (options.defaultRadius !== undefined) {
    remarks.notes.push(
      `The default radius of ${options.defaultRadius} m was given to ${countOf(lacking.length, 'sensor')}.`,
    );
    return [];
  }
  if (columns.radius === undefined) {
    const hint = 'Add --radius METRES, or name its column with --column radius=HEADER';
    return [{ message: `${table.name} does not give the sensors' radius.`, hint, option: 'radius' }];
  }
  const [{ row }, column] = [lacking[0], table.headers[columns.radius]];
  const others = lacking.length > 1 ? `, as in ${countOf(lacking.length - 1, 'other row')}` : '';
  const hint = 'Fill it in, or add --default-radius METRES for empty cells, or --radius METRES for every sensor.';
  return [
    {
      message: `${table.name}, ${rowName(table.format, row)}: ${quote(column)} is empty${others}.`,
      hint,
      option: 'defaultRadius',
      row,
      column,
    },
  ];
}

/** The option; else the one radius that the mobiles' rows state; else the one that all the sensors share. */
export function findMobileRadius(
  options: ImportOptions,
  sensors: readonly Entry[],
  mobiles: readonly Entry[],
  issues: ImportIssue[],
  remarks: Remarks,
): number | undefined {
  const given = options.mobileRadius ?? options.radius;
  if (given !== undefined) return given;
  const stated = mobiles.flatMap(({ radius }) => radius ?? []);
  const radii = stated.length > 0 ? stated : sensors.flatMap(({ radius }) => radius ?? options.defaultRadius ?? []);
  const [first] = radii;
  const other = radii.find((radius) => radius !== first);
  if (first > 0 && other === undefined) {
    remarks.notes.push(
      `The mobiles' radius is ${first} m, as ${stated.length > 0 ? 'their rows say' : "the sensors' is"}. Change it with --mobile-radius.`,
    );
    return first;
  }
  // A radius for the sensors, which is asked for already, would serve the mobiles too.
  if (radii.length === 0 && issues.some(({ option }) => option === 'radius')) return undefined;
  const cause =
    other === undefined
      ? 'is not given'
      : `must be one number, and the ${stated.length > 0 ? 'mobiles' : 'sensors'}' radii differ (${first} m, ${other} m)`;
  issues.push({ message: `The mobiles' radius ${cause}.`, hint: 'Add --mobile-radius METRES', option: 'mobileRadius' });
  return undefined;
}

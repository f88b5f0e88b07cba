import { countOf, formatCount } from '@cordon/core';
import { rowName } from '../table/table.ts';
import type { FileFormat, FileReport, ImportReport, LeftOut } from './report.ts';

const ROWS_NAMED = 5;

/** The report as lines for a terminal. A scenario that was read whole has nothing to report. */
export function describeReport({ files, warnings, notes }: ImportReport): string[] {
  return [
    ...files.filter((file) => file.format !== 'scenario' || file.leftOut.length > 0).flatMap(describeFile),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...notes.map((note) => `Note: ${note}`),
  ];
}

function describeFile({ name, format, read, sensors, mobiles, leftOut, columns }: FileReport): string[] {
  const used = sensors + mobiles;
  const kinds = mobiles > 0 && sensors > 0 ? ` (${countOf(sensors, 'sensor')}, ${countOf(mobiles, 'mobile')})` : '';
  return [
    `${name}: ${countOf(read, 'row')} read, ${formatCount(used)} used${kinds}, ${formatCount(read - used)} left out.`,
    ...leftOut.map((some) => describeLeftOut(some, format)),
    ...(columns.length > 0 ? [`  Columns: ${columns.map(({ role, header }) => `${role}=${header}`).join(', ')}`] : []),
  ];
}

function describeLeftOut({ label, count, rows }: LeftOut, format: FileFormat): string {
  const named = rows.slice(0, ROWS_NAMED).map(({ row, id }) => rowName(format, row) + (id ? ` (${id})` : ''));
  return `  ${formatCount(count)} ${label}: ${named.join(', ')}${count > named.length ? ', …' : ''}`;
}

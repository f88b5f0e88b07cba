import type { Entry } from '../rows/reading.ts';
import type { Draft, FileDraft } from './draft.ts';
import { type ImportOptions, ROLES } from './options.ts';
import type { FileReport, ImportReport, LeftOutReason } from './report.ts';

const ROWS_KEPT = 100;

export function reportOf({ files, warnings, notes }: Draft, { activeOn }: ImportOptions): ImportReport {
  const labels: Record<LeftOutReason, string> = {
    filtered: 'filtered out',
    inactive: `not in place on ${activeOn}`,
    undated: 'with a word in place of a date',
    'no-position': 'with no position',
    'outside-belt': 'outside the belt',
  };
  return { files: files.filter(({ entries }) => entries).map((file) => reportOnFile(file, labels)), warnings, notes };
}

function reportOnFile({ table, columns, entries = [] }: FileDraft, labels: Record<LeftOutReason, string>): FileReport {
  const having = (status: Entry['status']): Entry[] => entries.filter((entry) => entry.status === status);
  const leftOut = (Object.keys(labels) as LeftOutReason[]).map((reason) => {
    const all = having(reason);
    return {
      reason,
      label: labels[reason],
      count: all.length,
      rows: all.slice(0, ROWS_KEPT).map(({ row, id }) => ({ row, id })),
    };
  });
  return {
    name: table.name,
    format: table.format,
    read: entries.length,
    sensors: having('sensor').length,
    mobiles: having('mobile').length,
    leftOut: leftOut.filter(({ count }) => count > 0),
    columns:
      table.format === 'scenario'
        ? []
        : ROLES.flatMap((role) =>
            columns[role] === undefined ? [] : [{ role, header: table.headers[columns[role]] }],
          ),
  };
}

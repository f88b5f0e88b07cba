import type { ReactNode } from 'react';
import type { ColumnChoices, ImportOptions } from '@/generated/graphql.ts';
import { formatNumber } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Select } from '@/ui/field.tsx';
import type { Correct, Preview } from './preview.ts';

const ROLES: Record<keyof ColumnChoices, string> = {
  id: 'Name',
  lat: 'Latitude',
  lon: 'Longitude',
  x: 'x',
  y: 'y',
  radius: 'Radius',
  energy: 'Energy',
  kind: 'Sensor or mobile',
  start: 'In place from',
  end: 'In place until',
  maxTravel: 'Farthest move',
};

type Found = Preview['columns'][number] & { readonly number: string };

interface Props {
  readonly columns: Preview['columns'];
  readonly options: ImportOptions;
  readonly correct: Correct;
}

export function ColumnsCard({ columns, options, correct }: Props): ReactNode {
  const rows = columns.map((column, index): Found => ({ ...column, number: String(index + 1) }));
  const headers = columns.map(({ header }) => header);
  const referenceTo = ({ header, number }: Found): string =>
    header && header !== 'none' && headers.indexOf(header) === headers.lastIndexOf(header) ? header : number;
  // A choice counts here at once, even while the file cannot be read with it.
  const roleOf = (column: Found): string | undefined => {
    const chosen = Object.entries(options.columns ?? {});
    const found = chosen.some(([role, choice]) => role === column.role && choice) ? undefined : column.role;
    return chosen.find(([, choice]) => choice === referenceTo(column))?.[0] ?? found ?? undefined;
  };

  function assign(column: Found, role: string): void {
    const former = roleOf(column);
    correct({ columns: { ...(former && { [former]: 'none' }), ...(role && { [role]: referenceTo(column) }) } });
  }

  const table: Column<Found>[] = [
    { id: 'header', header: 'Column', className: 'max-w-48 truncate font-medium', cell: ({ header }) => header },
    {
      id: 'role',
      header: 'Means',
      className: 'w-44 min-w-40',
      cell: (column) => (
        <Select
          label={`Meaning of ${column.header}`}
          hideLabel
          value={roleOf(column) ?? ''}
          onChange={({ target }) => assign(column, target.value)}
        >
          <option value="">Not used</option>
          {Object.entries(ROLES).map(([role, label]) => (
            <option key={role} value={role}>
              {label}
            </option>
          ))}
        </Select>
      ),
    },
    { id: 'filled', header: 'Filled', numeric: true, cell: ({ filled }) => formatNumber(filled) },
    {
      id: 'samples',
      header: 'Some values',
      className: 'w-1/2 max-w-0 min-w-40 truncate text-muted',
      cell: ({ samples }) => samples.join('  ·  '),
    },
  ];
  return (
    <Card flush title="Columns">
      <DataTable label="Columns" columns={table} rows={rows} rowId={({ number }) => number} />
    </Card>
  );
}

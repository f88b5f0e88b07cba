import { parseAsBoolean, parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import { type ReactNode, useMemo } from 'react';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { compareCells } from './cell-order.ts';
import { type Column, DataTable } from './data-table.tsx';
import { Pager } from './pager.tsx';

function sortRows<Row>(rows: readonly Row[], sortBy: Column<Row>['sortBy'], descending: boolean): readonly Row[] {
  if (typeof sortBy !== 'function') return rows;
  const sign = descending ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a, b] = [sortBy(first), sortBy(second)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return sign * compareCells(a, b);
  });
}

interface Props<Row> {
  readonly label: string;
  /** What a row is. It also names the table's order and page in the address. */
  readonly noun: string;
  /** The rows are sorted anew whenever these or `rows` are other objects. */
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly rowId: (row: Row) => string;
  readonly pageSize?: number;
}

/** Any number of rows that are already in the browser, sorted here and drawn a page at a time. */
export function LongTable<Row extends object>({
  label,
  noun,
  columns,
  rows,
  rowId,
  pageSize = 10,
}: Props<Row>): ReactNode {
  const [{ sort, desc, page }, set] = useQueryStates(
    {
      sort: parseAsString.withDefault(''),
      desc: parseAsBoolean.withDefault(false),
      page: parseAsInteger.withDefault(1),
    },
    { urlKeys: { sort: `${noun}Sort`, desc: `${noun}Desc`, page: `${noun}Page` } },
  );
  const sortBy = columns.find(({ id }) => id === sort)?.sortBy;
  const sorted = useMemo(() => sortRows(rows, sortBy, desc), [rows, sortBy, desc]);
  const pages = Math.ceil(rows.length / pageSize);
  const current = Math.max(1, Math.min(page, pages));
  const start = (current - 1) * pageSize;
  const shown = sorted.slice(start, start + pageSize);
  return (
    <>
      <DataTable
        {...{ label, rowId }}
        columns={columns.map((column) => ({ ...column, sortBy: column.sortBy && ('server' as const) }))}
        rows={shown}
        sort={{ id: sort, desc }}
        onSort={(next) => void set({ sort: next.id, desc: next.desc, page: null })}
      />
      {pages > 1 && (
        <Pager
          summary={`${formatNumber(start + 1)}–${formatNumber(start + shown.length)} of ${countOf(rows.length, noun)}`}
          onPrevious={current > 1 ? () => void set({ page: current - 1 }) : undefined}
          onNext={current < pages ? () => void set({ page: current + 1 }) : undefined}
        />
      )}
    </>
  );
}

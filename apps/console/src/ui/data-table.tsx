import {
  type ColumnDef,
  createSortedRowModel,
  functionalUpdate,
  type RowData,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { compareCells } from './cell-order.ts';

export interface Column<Row> {
  readonly id: string;
  readonly header: ReactNode;
  /** Names the column for screen readers only, as for a column of buttons. */
  readonly hideHeader?: boolean;
  readonly cell: (row: Row) => ReactNode;
  /** Right-aligned, in figures of one width. */
  readonly numeric?: boolean;
  /** The value to sort by here, or `'server'` when the rows arrive sorted. */
  readonly sortBy?: 'server' | ((row: Row) => string | number | null | undefined);
  readonly className?: string;
}

export interface Sort {
  readonly id: string;
  readonly desc: boolean;
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly rowId: (row: Row) => string;
  /** Give both to keep the order in the address, or to sort on the server. */
  readonly sort?: Sort;
  readonly onSort?: (sort: Sort) => void;
  readonly rowClassName?: (row: Row) => string | false | undefined;
  /** Shown in place of a table with no rows. */
  readonly empty?: ReactNode;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;
const CELL = 'px-3 first:pl-4 last:pr-4';

function definitionOf<Row extends RowData>({ id, sortBy }: Column<Row>): ColumnDef<typeof features, Row> {
  return {
    id,
    enableSorting: sortBy !== undefined,
    accessorFn: (row) => (typeof sortBy === 'function' ? (sortBy(row) ?? undefined) : 0),
    sortUndefined: 'last',
    sortFn: (first, second) => compareCells(first.getValue(id), second.getValue(id)),
  };
}

export function DataTable<Row extends RowData>(props: Props<Row>): ReactNode {
  const { label, columns, rows, rowId, rowClassName, empty } = props;
  const [ownSort, setOwnSort] = useState<Sort>();
  const sort = props.sort ?? ownSort;
  const sorting = sort && columns.some(({ id }) => id === sort.id) ? [sort] : [];
  const table = useTable({
    features,
    data: rows,
    columns: columns.map(definitionOf),
    getRowId: rowId,
    state: { sorting },
    onSortingChange: (update) => (props.onSort ?? setOwnSort)(functionalUpdate(update, sorting)[0]),
    manualSorting: columns.some(({ sortBy }) => sortBy === 'server'),
    enableMultiSort: false,
    enableSortingRemoval: false,
    sortDescFirst: false,
  });
  if (rows.length === 0 && empty) return empty;

  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table aria-label={label} className="w-full text-left text-[13px]">
        <thead className="text-xs whitespace-nowrap text-muted">
          <tr>
            {columns.map(({ id, header, hideHeader, numeric, className }) => {
              const column = table.getColumn(id)!;
              const order = column.getIsSorted();
              const Arrow = order ? { asc: ArrowUp, desc: ArrowDown }[order] : ChevronsUpDown;
              return (
                <th
                  key={id}
                  scope="col"
                  aria-sort={order ? ARIA_SORT[order] : undefined}
                  className={clsx(CELL, 'h-9 font-medium', numeric && 'text-right', className)}
                >
                  {column.getCanSort() ? (
                    <button
                      type="button"
                      onClick={() => column.toggleSorting()}
                      className={clsx(
                        'inline-flex h-6 items-center gap-1 hover:text-ink',
                        numeric && 'flex-row-reverse',
                        order && 'text-ink',
                      )}
                    >
                      {header}
                      <Arrow className={clsx('size-3', !order && 'opacity-50')} />
                    </button>
                  ) : (
                    <span className={clsx(hideHeader && 'sr-only')}>{header}</span>
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map(({ id, original }) => (
            <tr key={id} className={clsx('border-t hover:bg-page', rowClassName?.(original))}>
              {columns.map((column) => (
                <td
                  key={column.id}
                  className={clsx(
                    CELL,
                    'h-9 py-1',
                    column.numeric && 'text-right whitespace-nowrap tabular-nums',
                    column.className,
                  )}
                >
                  {column.cell(original)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

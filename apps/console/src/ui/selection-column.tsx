import type { Column } from './data-table.tsx';

interface Selection<Row> {
  /** Those in sight. What is selected on other pages stays so. */
  readonly rows: readonly Row[];
  readonly rowId: (row: Row) => string;
  readonly nameOf: (row: Row) => string;
  readonly selected: readonly string[];
  readonly onSelect: (ids: string[]) => void;
}

/** A column of checkboxes, under one that ticks them all. */
export function selectionColumn<Row>({ rows, rowId, nameOf, selected, onSelect }: Selection<Row>): Column<Row> {
  const checkbox = (label: string, ids: readonly string[]): Column<Row>['header'] => (
    <input
      type="checkbox"
      aria-label={label}
      className="block size-4"
      checked={ids.length > 0 && ids.every((id) => selected.includes(id))}
      onChange={({ target }) =>
        onSelect([...selected.filter((id) => !ids.includes(id)), ...(target.checked ? ids : [])])
      }
    />
  );
  return {
    id: 'select',
    className: 'w-0 pr-0!',
    header: checkbox('Select all in sight', rows.map(rowId)),
    cell: (row) => checkbox(`Select ${nameOf(row)}`, [rowId(row)]),
  };
}

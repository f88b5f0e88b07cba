/** A table in plain text, before any format has escaped it. The first column names the row. */
export interface Table {
  readonly title: string;
  readonly columns: readonly { readonly header: string; readonly align: 'left' | 'right' }[];
  readonly sections: readonly Section[];
  readonly notes: readonly string[];
}

export interface Section {
  /** The scenario that the rows are about; null in a table over all of them. */
  readonly heading: string | null;
  readonly rows: readonly Row[];
}

export interface Row {
  readonly cells: readonly string[];
  /** How the runs without a plan ended. */
  readonly remark: string;
}

export interface Column<Item> {
  readonly header: string;
  readonly align?: 'left';
  /** Empty where there is no figure. */
  readonly cell: (item: Item) => string;
}

/** Leaves out any column that would be empty throughout. */
export function tabulate<Item>(
  columns: readonly Column<Item>[],
  groups: readonly (readonly [heading: string | null, items: readonly Item[]])[],
  remarkOf: (item: Item) => string = () => '',
): Pick<Table, 'columns' | 'sections'> {
  const used = columns.filter(({ cell }) => groups.some(([, items]) => items.some((item) => cell(item) !== '')));
  return {
    columns: used.map(({ header, align }) => ({ header, align: align ?? 'right' })),
    sections: groups.map(([heading, items]) => ({
      heading,
      rows: items.map((item) => ({ cells: used.map(({ cell }) => cell(item)), remark: remarkOf(item) })),
    })),
  };
}

/** For formats with room to spare: the remarks, if there are any, become a last column. */
export function withRemarkColumn(table: Table): Table {
  if (table.sections.every(({ rows }) => rows.every(({ remark }) => remark === ''))) return table;
  return {
    ...table,
    columns: [...table.columns, { header: 'unsolved', align: 'left' }],
    sections: table.sections.map(({ heading, rows }) => ({
      heading,
      rows: rows.map(({ cells, remark }) => ({ cells: [...cells, remark], remark: '' })),
    })),
  };
}

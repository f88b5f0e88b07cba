import pg from 'pg';

export interface Column {
  readonly name: string;
  /** As SQL, with no schema in front of an enum's name. */
  readonly type: string;
}

export interface Table {
  readonly name: string;
  readonly columns: Column[];
}

export const quoted: (name: string) => string = pg.escapeIdentifier;

/** The tables of the schema in use, but for Prisma's history. Archives follow these, and so follow every migration. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped
    GROUP BY relname ORDER BY min(pg_class.oid)`);
  return rows;
}

/** Drops the foreign keys of the schema in use, and returns how to put them back, which checks every row. */
export async function liftForeignKeys(client: pg.Client): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace`);
  await client.query(rows.map(({ drop }) => drop).join(';'));
  return async () => {
    await client.query(rows.map(({ add }) => add).join(';'));
  };
}

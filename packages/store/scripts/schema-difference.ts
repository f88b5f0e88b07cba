import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  type ColumnType,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';
import { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';

const { BOOL, CHAR, INT2, INT4, INT8, OID, FLOAT4 } = pg.types.builtins;
const [NAME_ARRAY, INT2_ARRAY, INT4_ARRAY, TEXT_ARRAY] = [1003, 1005, 1007, 1009];

const COLUMN_TYPES = new Map<number, ColumnType>([
  [BOOL, ColumnTypeEnum.Boolean],
  [CHAR, ColumnTypeEnum.Character],
  [INT2, ColumnTypeEnum.Int32],
  [INT4, ColumnTypeEnum.Int32],
  [INT8, ColumnTypeEnum.Int64],
  [OID, ColumnTypeEnum.Int64],
  [FLOAT4, ColumnTypeEnum.Float],
  [NAME_ARRAY, ColumnTypeEnum.TextArray],
  [TEXT_ARRAY, ColumnTypeEnum.TextArray],
  [INT2_ARRAY, ColumnTypeEnum.Int32Array],
  [INT4_ARRAY, ColumnTypeEnum.Int32Array],
]);

/** The engine reads Postgres's catalogue, some of whose types Prisma's own adapter cannot decode. */
async function queryCatalogue(pool: pg.Pool, { sql, args }: SqlQuery): Promise<SqlResultSet> {
  const types = new pg.TypeOverrides();
  types.setTypeParser(NAME_ARRAY, pg.types.getTypeParser(TEXT_ARRAY));
  const { fields, rows } = await pool.query({ text: sql, values: args, rowMode: 'array', types });
  return {
    columnNames: fields.map(({ name }) => name),
    columnTypes: fields.map(({ dataTypeID }) => COLUMN_TYPES.get(dataTypeID) ?? ColumnTypeEnum.Text),
    rows,
  };
}

/** The SQL that would take a database to a Prisma schema, or null when they agree. It changes nothing. */
export async function schemaDifference(databaseUrl: string, schema: string): Promise<string | null> {
  // The engine reports a panic through this global.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });

  const factory = new PrismaPg(databaseUrl);
  const adapter = await factory.connect();
  adapter.queryRaw = (query) => queryCatalogue(adapter.underlyingDriver(), query);
  factory.connect = () => Promise.resolve(adapter);
  try {
    const engine = await SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(factory),
    );
    const files = [{ path: 'schema.prisma', content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      filters: { externalTables: [], externalEnums: [] },
      script: true,
      exitCode: true,
    });
    return exitCode === 0 ? null : (stdout ?? null);
  } finally {
    await adapter.dispose();
  }
}

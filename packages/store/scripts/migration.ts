// Writes the migration that takes the committed ones to prisma/schema.prisma.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { installationPath } from '../src/installation.ts';
import { migrate, readMigrations } from '../src/migrations/migrate.ts';
import { startScratchPostgres } from '../src/testing/scratch-postgres.ts';
import { schemaDifference } from './schema-difference.ts';

const USAGE = `Usage: pnpm --filter @cordon/store migration NAME [--rewrite]
  NAME       lower-case words joined by _, such as add_run_labels
  --rewrite  replace the latest migration, if it has that name; only for one that was never released`;

const { values, positionals } = parseArgs({ options: { rewrite: { type: 'boolean' } }, allowPositionals: true });
const [label = ''] = positionals;
if (!/^[a-z0-9_]+$/.test(label)) {
  console.error(USAGE);
  process.exit(2);
}

const folder = installationPath('prisma', 'migrations');
fs.mkdirSync(folder, { recursive: true });
const migrations = readMigrations();
const replaced = values.rewrite && migrations.at(-1)?.name.endsWith(`_${label}`) ? migrations.pop() : undefined;

const postgres = await startScratchPostgres();
try {
  await migrate(postgres.url, migrations);
  const sql = await schemaDifference(
    postgres.url,
    fs.readFileSync(installationPath('prisma', 'schema.prisma'), 'utf8'),
  );
  if (sql === null) {
    console.log('The migrations already give this schema.');
  } else {
    const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
    const file = path.join(folder, replaced?.name ?? `${timestamp}_${label}`, 'migration.sql');
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `${sql.trim()}\n`);
    console.log(`Wrote ${file}`);
    if (/\bDROP (TABLE|COLUMN)\b/.test(sql)) console.warn('It drops a table or a column, and the data in it.');
  }
} finally {
  await postgres.stop();
}

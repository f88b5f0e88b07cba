// Generates the Prisma client, with no network.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { installationPath } from '../src/installation.ts';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
const serverPrograms = installationPath('apps', 'server', 'node_modules', '.bin');

const { status } = spawnSync(
  process.execPath,
  [prisma, 'generate', '--no-hints', '--schema', installationPath('prisma', 'schema.prisma')],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      // The schema may name generators that the server installs.
      PATH: [serverPrograms, process.env.PATH].join(path.delimiter),
      // Prisma downloads its schema engine before any command, unless shown a file. Generating never runs that file.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    },
  },
);
process.exitCode = status ?? 1;

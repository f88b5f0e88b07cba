import { mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { type Database, startEmbeddedPostgres } from '../embedded/embedded-postgres.ts';

/** An empty Postgres in a temporary folder, which goes when it stops. */
export async function startScratchPostgres({ durable = false } = {}): Promise<Database> {
  const folder = await mkdtemp(path.join(os.tmpdir(), 'cordon-scratch-'));
  const postgres = await startEmbeddedPostgres(folder, { durable });
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      await rm(folder, { recursive: true });
    },
  };
}

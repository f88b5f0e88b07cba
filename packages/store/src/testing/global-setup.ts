import { startScratchPostgres } from './scratch-postgres.ts';

/** Vitest's `globalSetup`: one Postgres for the whole test run, however many projects ask for it. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.CORDON_TEST_POSTGRES) return undefined;
  const postgres = await startScratchPostgres();
  process.env.CORDON_TEST_POSTGRES = postgres.url;
  return async () => {
    delete process.env.CORDON_TEST_POSTGRES;
    await postgres.stop();
  };
}

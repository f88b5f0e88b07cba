import { borrowEmbeddedPostgres, readSettings } from '@cordon/store';

/** Lends `work` the database that `cordon serve` would use with the same settings, whether or not that is running. */
export async function withDatabase<Value>(
  work: (databaseUrl: string) => Promise<Value>,
  options?: { create: boolean },
): Promise<Value> {
  const { databaseUrl, dataDir } = readSettings(process.env);
  if (databaseUrl) return work(databaseUrl);
  const embedded = await borrowEmbeddedPostgres(dataDir, options);
  return work(embedded.url).finally(() => embedded.stop());
}

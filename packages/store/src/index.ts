export { backUp, restore } from './archive/backup.ts';
export { exportTeam, findTeam } from './archive/export-team.ts';
export type { RowCounts } from './archive/format.ts';
export { importTeam } from './archive/import-team.ts';
export { withConnection } from './connection.ts';
export {
  borrowEmbeddedPostgres,
  type Database,
  runningEmbeddedUrl,
  startEmbeddedPostgres,
} from './embedded/embedded-postgres.ts';
export * from './generated/client.ts';
export { cordonVersion, installationPath } from './installation.ts';
export { createLogger } from './logger.ts';
export { migrate } from './migrations/migrate.ts';
export type { RunChange } from './notices/events.ts';
export { openStore, type Store, type Transaction } from './open-store.ts';
export { codeOf, OperatorError } from './operator-error.ts';
export { type Attempt, type Claims, type Lease, MAX_CRASHES } from './queue/claims.ts';
export { type Ending, resultColumns } from './queue/outcome.ts';
export { openWorkerQueue } from './queue/worker-queue.ts';
export { type LiveWorker, liveWorkers } from './queue/workers.ts';
export { repeat } from './repeat.ts';
export { readSettings, type Settings } from './settings.ts';
export type { Logger } from 'pino';

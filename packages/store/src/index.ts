export { borrowEmbeddedPostgres, type Database, startEmbeddedPostgres } from './embedded/embedded-postgres.ts';
export * from './generated/client.ts';
export { cordonVersion, installationPath } from './installation.ts';
export { createLogger } from './logger.ts';
export { migrate } from './migrations/migrate.ts';
export { codeOf, OperatorError } from './operator-error.ts';
export { readSettings, type Settings } from './settings.ts';
export type { Logger } from 'pino';

export { startScratchPostgres } from './scratch-postgres.ts';
export { createTestDatabase, type TestDatabase } from './test-database.ts';

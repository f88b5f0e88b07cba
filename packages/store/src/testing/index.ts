export { addRuns, addTeam, type SampleTeam } from './sample-team.ts';
export { startScratchPostgres } from './scratch-postgres.ts';
export { createTestDatabase, type TestDatabase } from './test-database.ts';
export { openTestStore, type TestStore } from './test-store.ts';

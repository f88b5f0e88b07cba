import { defineConfig } from 'vitest/config';

// Checks of the built product that `npm test` leaves out, because they need the registry or other people's data.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 300_000, hookTimeout: 1_200_000, fileParallelism: false },
});

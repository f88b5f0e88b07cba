import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: { include: ['src/**/*.test.{ts,tsx}', 'browser/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});

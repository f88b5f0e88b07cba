import path from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': path.join(import.meta.dirname, 'src') } },
  test: { include: ['src/**/*.test.{ts,tsx}', 'browser/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});

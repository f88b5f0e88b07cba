import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would load graphql's ES modules, and Node its CommonJS for the libraries: two copies, which refuse each other.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    globalSetup: ['../../packages/store/src/testing/global-setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

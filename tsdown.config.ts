import { defineConfig } from 'tsdown';
import { checkRootDependencies, threadEntries } from './scripts/shipped-packages.ts';

checkRootDependencies(['commander']);

const shared = { platform: 'node', target: 'node20', fixedExtension: false, report: false } as const;

export default defineConfig([
  {
    ...shared,
    entry: { cli: 'apps/cli/src/main.ts', ...threadEntries() },
    // Every start loads these two, and as a hundred separate files they would take longer than a small solve.
    deps: { alwaysBundle: [/^@cordon\//, 'commander', 'zod'], onlyBundle: ['commander', 'zod'] },
    copy: [
      { from: 'node_modules/zod/LICENSE', to: 'dist/licenses/zod' },
      { from: 'apps/cli/node_modules/commander/LICENSE', to: 'dist/licenses/commander' },
    ],
    dts: false,
  },
  {
    ...shared,
    entry: { index: 'packages/library/src/index.ts' },
    outDir: 'dist/library',
    deps: { alwaysBundle: [/^@cordon\//] },
    tsconfig: 'tsconfig.library.json',
    dts: true,
  },
]);

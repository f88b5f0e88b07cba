import { defineConfig, type UserConfig } from 'tsdown';
import { lazyBuiltins } from './scripts/lazy-builtins.ts';
import { checkRootDependencies, threadEntries } from './scripts/shipped-packages.ts';

checkRootDependencies(['commander']);

const shared = { platform: 'node', target: 'node20', fixedExtension: false, report: false } as const;

/** Every start loads these libraries, and as a hundred separate files they would take longer than a small solve. */
function programWith(...libraries: string[]): UserConfig {
  return { ...shared, deps: { alwaysBundle: [/^@cordon\//, ...libraries], onlyBundle: libraries }, dts: false };
}

export default defineConfig([
  {
    ...programWith('commander', 'zod'),
    entry: { cli: 'apps/cli/src/main.ts' },
    plugins: [lazyBuiltins],
    // What every command needs is one file. The entry stays out: it awaits the very modules that import that file.
    outputOptions: {
      codeSplitting: { groups: [{ name: 'start', tags: ['$initial'], test: (id) => !id.endsWith('main.ts') }] },
    },
    copy: [
      { from: 'node_modules/zod/LICENSE', to: 'dist/licenses/zod' },
      { from: 'apps/cli/node_modules/commander/LICENSE', to: 'dist/licenses/commander' },
    ],
  },
  // Two builds can give different chunks one name, hash and all, so these are named apart.
  { ...programWith('zod'), entry: threadEntries(), outputOptions: { chunkFileNames: 'thread-[name]-[hash].js' } },
  {
    ...shared,
    entry: { index: 'packages/library/src/index.ts' },
    outDir: 'dist/library',
    deps: { alwaysBundle: [/^@cordon\//] },
    tsconfig: 'tsconfig.library.json',
    dts: true,
  },
]);

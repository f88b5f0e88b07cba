import { createRequire } from 'node:module';

// Importing node:fs as a module would load its streams and promises too, on every start of the command line.
const { readdirSync, statSync } = createRequire(import.meta.url)('node:fs');

/** Whether a checkout's dist/ is missing or older than its source. The bundle starts faster, but must never be stale. */
export function isBundleStale(root) {
  const builtAt = statSync(`${root}/dist/cli.js`, { throwIfNoEntry: false })?.mtimeMs;
  if (builtAt === undefined) return true;
  const changedIn = (folder) =>
    readdirSync(folder, { withFileTypes: true }).some((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return entry.name !== 'generated' && changedIn(path);
      return !entry.name.endsWith('.test.ts') && statSync(path).mtimeMs > builtAt;
    });
  return ['apps', 'packages'].some((group) =>
    readdirSync(`${root}/${group}`).some(
      (name) =>
        !['console', 'bench'].includes(name) && !name.startsWith('.') && changedIn(`${root}/${group}/${name}/src`),
    ),
  );
}

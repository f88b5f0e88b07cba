import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly imports?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

/** The workspace packages that go into dist/. The console ships as static files, and the benchmarks not at all. */
export const FOLDERS = globSync('{apps,packages}/*').filter(
  (folder) => !['console', 'bench'].includes(path.basename(folder)),
);

/** Each `#name` in a package's `imports` starts a thread or a process, and becomes dist/name.js. */
export function threadEntries(): Record<string, string> {
  const entries = FOLDERS.flatMap((folder) =>
    Object.entries(manifestOf(folder).imports ?? {}).map(([name, file]) => [name.slice(1), path.join(folder, file)]),
  );
  return Object.fromEntries(entries);
}

/** An installed Cordon has only the root's dependencies, so they must cover those of every shipped package. */
export function checkRootDependencies(bundled: readonly string[]): void {
  const declared = manifestOf('.').dependencies ?? {};
  const needed = FOLDERS.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {})).filter(
    ([name]) => !name.startsWith('@cordon/') && !bundled.includes(name),
  );
  const faults = [
    ...needed
      .filter(([name, version]) => declared[name] !== version)
      .map(([name, version]) => `add "${name}": "${version}"`),
    ...Object.keys(declared)
      .filter((name) => name !== 'node' && !needed.some(([used]) => used === name))
      .map((name) => `remove "${name}"`),
  ];
  if (faults.length > 0)
    throw new Error(`In the dependencies of the root package.json, ${[...new Set(faults)].join(', ')}.`);
}

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

interface Installation {
  readonly root: string;
  readonly version: string;
}

/** This module lies at one depth in a checkout and at another in the built package, so the root is searched for. */
function findInstallation(folder: string): Installation {
  const manifest = path.join(folder, 'package.json');
  if (existsSync(manifest)) {
    const { name, version } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string; version: string };
    if (name === 'cordon') return { root: folder, version };
  }
  const parent = path.dirname(folder);
  if (parent === folder) throw new Error("Cordon's own package.json is missing. Install Cordon again.");
  return findInstallation(parent);
}

const installation = findInstallation(import.meta.dirname);

export const cordonVersion = installation.version;

/** The path of a file that ships with Cordon, such as `installationPath('prisma', 'migrations')`. */
export function installationPath(...parts: string[]): string {
  return path.join(installation.root, ...parts);
}

import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf, type Solver } from '@cordon/core';
import { shapeFault } from './solver-shape.ts';

/** Imports a plugin into this thread. `specifier` is a file, a package's folder, or a package installed here. */
export async function loadPlugin(specifier: string): Promise<Solver[]> {
  const url = await locate(specifier);
  let exported: unknown;
  try {
    exported = ((await import(url)) as { default?: unknown }).default;
  } catch (error) {
    throw pluginError(specifier, `it failed to load: ${messageOf(error)}`);
  }
  const solvers: unknown[] = [exported ?? []].flat();
  if (solvers.length === 0)
    throw pluginError(specifier, 'it exports no solver. Add "export default { id, version, description, solve }".');
  for (const solver of solvers) {
    const fault = shapeFault(solver);
    if (fault) throw pluginError(specifier, fault);
  }
  return solvers as Solver[];
}

function pluginError(specifier: string, cause: string): InputError {
  return new InputError(`Plugin ${specifier}: ${cause}`);
}

async function locate(specifier: string): Promise<string> {
  const place = path.resolve(specifier);
  const found = statSync(place, { throwIfNoEntry: false });
  if (found?.isFile()) return pathToFileURL(place).href;
  try {
    return await (found ? entryOfFolder(place) : entryOfPackage(specifier, path.resolve('package.json')));
  } catch {
    throw pluginError(
      specifier,
      `there is no such file or package in ${process.cwd()}. Check the path, or install it there.`,
    );
  }
}

async function entryOfPackage(name: string, importer: string): Promise<string> {
  const { moduleResolve } = await import('import-meta-resolve');
  return moduleResolve(name, pathToFileURL(importer)).href;
}

async function entryOfFolder(folder: string): Promise<string> {
  const manifest = path.join(folder, 'package.json');
  const { name, exports }: { name?: string; exports?: unknown } = statSync(manifest, { throwIfNoEntry: false })
    ? JSON.parse(readFileSync(manifest, 'utf8'))
    : {};
  // Node applies "exports" only to a package that is named, which it may do from inside.
  if (name && exports) return entryOfPackage(name, manifest);
  return pathToFileURL(createRequire(manifest).resolve(folder)).href;
}

import path from 'node:path';

/** The entries of `CORDON_PLUGINS`, separated by commas or as in `PATH`. */
export function pluginsFrom(setting: string | undefined): string[] {
  return (setting ?? '')
    .split(new RegExp(`[,${path.delimiter}]`))
    .map((entry) => entry.trim())
    .filter(Boolean);
}

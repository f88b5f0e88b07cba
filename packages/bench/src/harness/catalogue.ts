import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Line } from './line.ts';

const LINES_FOLDER = path.join(import.meta.dirname, '../lines');

/** Each file directly in `lines/` exports `lines`. */
export async function linesIn(file: string): Promise<Line[]> {
  return ((await import(pathToFileURL(path.join(LINES_FOLDER, file)).href)) as { lines: Line[] }).lines;
}

export async function allLines(): Promise<{ file: string; id: string }[]> {
  const files = readdirSync(LINES_FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .sort();
  return (await Promise.all(files.map(async (file) => (await linesIn(file)).map(({ id }) => ({ file, id }))))).flat();
}

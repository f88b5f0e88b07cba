import { readFileSync } from 'node:fs';
import path from 'node:path';

export interface Instance {
  readonly file: string;
  readonly optimum: number;
}

export interface FieldCase {
  readonly file: string;
  readonly flags: string[];
  readonly usableSensors: number;
  /** The fewest mobiles for k = 1, 2, … */
  readonly costCurve: number[];
}

export const REFERENCE_DATA = process.env.CORDON_REFERENCE_DATA ?? '';
if (!REFERENCE_DATA) throw new Error('Set CORDON_REFERENCE_DATA to the folder that holds instances/ and field/.');

function linesOf(file: string): string[] {
  return readFileSync(path.join(REFERENCE_DATA, file), 'utf8').trim().split(/\r?\n/);
}

export const instances: Instance[] = linesOf('instances/expected.csv')
  .slice(1)
  .map((line) => line.split(','))
  .map(([name, optimum]) => ({ file: `instances/${name}`, optimum: Number(optimum) }));

/** The rows of the folder's own table: | file | from | `flags` | usable sensors | k = 1…3: 9, 18, 27 | */
export const fieldCases: FieldCase[] = linesOf('README.md')
  .map((line) => /^\| (\S+) \|.*\| `(--.+)` \| (\d+) \| k = 1[^:]*: ([\d, ]+) \|$/.exec(line))
  .filter((row) => row !== null)
  .map(([, name, flags, usableSensors, costs]) => ({
    file: `field/${name}`,
    flags: flags.split(' ').map((word) => word.replaceAll("'", '')),
    usableSensors: Number(usableSensors),
    costCurve: costs.split(',').map(Number),
  }));

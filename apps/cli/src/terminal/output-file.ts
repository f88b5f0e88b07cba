import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '@cordon/core';
import { printNote } from './print.ts';

export interface OutputFile<Format> {
  readonly format: Format;
  readonly write: (text: string) => void;
}

/** Checks `--out` before any work is done, so that a long run is not lost to a typing slip. */
export function prepareOutput<Format>(
  file: string,
  formats: Record<string, Format>,
  inputs: readonly (string | undefined)[],
): OutputFile<Format> {
  const refuse = (cause: string): InputError => new InputError(`--out ${file}: ${cause}`);
  const format = formats[path.extname(file).toLowerCase()];
  if (!format) throw refuse(`the ending chooses the format. Use one of ${Object.keys(formats).join(', ')}.`);
  try {
    accessSync(path.dirname(file), constants.W_OK);
  } catch {
    throw refuse(`the folder ${path.dirname(file)} is missing or read-only. Create it, or choose another.`);
  }
  if (inputs.some((input) => input && isSameFile(input, file)))
    throw refuse('that is an input, which would be lost. Choose another name.');

  return {
    format,
    write(text) {
      try {
        writeFileSync(file, text);
      } catch (error) {
        throw refuse(`it could not be written (${messageOf(error)}). Choose another place.`);
      }
      printNote(`Wrote ${file}`);
    },
  };
}

function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a), statSync(b)];
    return first.ino === second.ino && first.dev === second.dev;
  } catch {
    return false;
  }
}

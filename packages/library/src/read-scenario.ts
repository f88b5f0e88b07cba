import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError, messageOf, type Scenario } from '@cordon/core';
import { checkFileSize, describeReport, type ImportOptions, importScenario, type UserFile } from '@cordon/formats';

export interface ReadOptions extends Omit<ImportOptions, 'mobiles'> {
  /** The path of a second file, of where the mobiles stand. */
  readonly mobiles?: string;
  /** Takes each line on rows left out and other warnings. By default they go to standard error. */
  readonly onNote?: (line: string) => void;
}

/** Reads any file that the command line reads. The options mirror its flags. */
export async function readScenario(
  file: string,
  { mobiles, onNote = console.warn, ...options }: ReadOptions = {},
): Promise<Scenario> {
  const { scenario, report } = await importScenario(await open(file), {
    ...options,
    mobiles: mobiles === undefined ? undefined : await open(mobiles),
  });
  for (const line of describeReport(report)) onNote(line);
  return scenario;
}

async function open(file: string): Promise<UserFile> {
  const name = path.basename(file);
  try {
    checkFileSize(name, (await stat(file)).size);
    return { name, bytes: await readFile(file) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${file} cannot be read: ${messageOf(error)}`);
  }
}

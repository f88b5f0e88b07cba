import type { Scenario } from '@cordon/core';
import { describeReport, importScenario } from '@cordon/formats';
import type { InputFlags } from './flags.ts';
import { readUserFile } from './read-user-file.ts';

/** Reads any file that Cordon understands, and says on standard error what it made of it. */
export async function loadScenario(path: string, flags: InputFlags): Promise<Scenario> {
  const { scenario, report } = await importScenario(await readUserFile(path), {
    ...flags,
    columns: flags.column,
    mobileColumns: flags.mobileColumn,
    // Commander reports true when --no-direct is absent, which must not override the file.
    allowDirect: flags.direct === false ? false : undefined,
    mobiles: flags.mobiles === undefined ? undefined : await readUserFile(flags.mobiles),
  });
  // Names come from the file, and must not carry escape sequences to the terminal.
  for (const line of describeReport(report)) process.stderr.write(`${line.replace(/\p{Cc}/gu, ' ')}\n`);
  return scenario;
}

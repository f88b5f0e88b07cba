import { parseScenario, type Scenario } from '@cordon/core';
import { openFile } from '../readers/open-file.ts';
import type { UserFile } from '../user-file.ts';
import { checkOptions } from './check-options.ts';
import type { Draft } from './draft.ts';
import type { ImportOptions } from './options.ts';
import type { ImportPreview } from './preview-types.ts';
import type { ImportReport } from './report.ts';
import { reportOf } from './summarise.ts';

/** Options that move or select a scenario's sensors, so that it is read as a table would be. */
const RESHAPING = ['from', 'to', 'length', 'width', 'mobiles', 'activeOn'] as const;

/** Reads any file that Cordon understands, or throws an `InputError` that says what to do. */
export async function importScenario(
  file: UserFile,
  options: ImportOptions = {},
): Promise<{ scenario: Scenario; report: ImportReport }> {
  const draft: Draft = { files: [], warnings: [], notes: [] };
  const scenario = await draftScenario(file, options, draft);
  return { scenario, report: reportOf(draft, options) };
}

/** The same import for a form. Bad input does not throw: it is in `issues`, beside all that was understood. */
export async function previewImport(file: UserFile, options: ImportOptions = {}): Promise<ImportPreview> {
  const { previewOf } = await import('./preview.ts');
  return previewOf(file.name, options, (draft) => draftScenario(file, options, draft));
}

async function draftScenario(file: UserFile, options: ImportOptions, draft: Draft): Promise<Scenario> {
  checkOptions(options);
  const { columns: choices, encoding, sheet } = options;
  const onSheets = (titles: readonly string[]): void => void (draft.sheets = titles);
  const opened = await openFile(file, { forMobiles: false, remarks: draft, choices, encoding, sheet, onSheets });
  if ('table' in opened) return (await import('./from-table.ts')).scenarioFromTable(opened.table, options, draft);

  const stated = withSettings(opened.document, options);
  if (RESHAPING.every((option) => options[option] === undefined) && !options.where?.length)
    return (draft.stated = stated);
  return (await import('./reshape.ts')).reshapeScenario(file.name, stated, options, draft);
}

/** The options stand in before the check, so that they can supply what the document lacks. */
function withSettings(document: unknown, options: ImportOptions): Scenario {
  if (typeof document !== 'object' || document === null) return parseScenario(document);
  const { name, k, minEnergy, allowDirect, radius, mobileRadius = radius, maxTravel } = options;
  const settings = Object.entries({ name, k, minEnergy, allowDirect, mobileRadius }).filter(
    ([, value]) => value !== undefined,
  );
  const { sensors, mobiles } = document as Record<string, unknown>;
  const setInEach = (list: unknown, field: string, value: number | undefined, onlyIfAbsent = false): void => {
    if (value === undefined || !Array.isArray(list)) return;
    for (const entry of list as (Record<string, unknown> | null)[]) {
      if (entry && typeof entry === 'object' && !(onlyIfAbsent && field in entry)) entry[field] = value;
    }
  };
  setInEach(sensors, 'radius', radius ?? options.defaultRadius, radius === undefined);
  setInEach(mobiles, 'maxTravel', maxTravel);
  return parseScenario({ ...document, ...Object.fromEntries(settings) });
}

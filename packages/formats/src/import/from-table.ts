import {
  checkLimits,
  countOf,
  LIMITS,
  type Mobile,
  parseScenario,
  type Scenario,
  SCENARIO_FORMAT,
  type Sensor,
} from '@cordon/core';
import { defineBelt, type DefinedBelt } from '../belt/define-belt.ts';
import { doubtPlane, flagsOf, missingBelt, refuseMirrored } from '../belt/mistakes.ts';
import { placeInside } from '../belt/place.ts';
import { suggestBelt } from '../belt/suggest.ts';
import type { Entry } from '../rows/reading.ts';
import type { Table } from '../table/table.ts';
import type { Draft } from './draft.ts';
import { ImportError, type ImportIssue } from './issue.ts';
import { makeNamesUnique } from './names.ts';
import type { ImportOptions } from './options.ts';
import { findMobileRadius, radiusIssues } from './radii.ts';
import { type ReadFile, readMobiles, readTable } from './read-files.ts';
import { warnOfScenario, warnOfUndated } from './warnings.ts';

/** From a table's rows to a scenario. What is missing is asked for all at once. */
export async function scenarioFromTable(table: Table, options: ImportOptions, draft: Draft): Promise<Scenario> {
  const main = readTable(table, options, draft);
  const { reading, unit } = main;
  const fleet = options.mobiles && (await readMobiles(options.mobiles, options, draft, unit));
  const candidates = main.entries.filter(({ status }) => status === 'sensor');
  const mobileEntries = [main, fleet].flatMap(
    (file) => file?.entries.filter(({ status }) => status === 'mobile') ?? [],
  );
  const typicalRadius = options.radius ?? candidates[0]?.radius ?? options.defaultRadius ?? options.mobileRadius;

  const issues: ImportIssue[] = [];
  const defined = (draft.defined = await defineBelt(options, unit));
  if (typicalRadius && unit === 'm') doubtPlane(reading, candidates, typicalRadius, defined);
  const sensors = defined ? placeSensors(candidates, defined, options) : [];
  if (sensors.length === 0) draft.suggestion = await suggestBelt(candidates, unit, typicalRadius);
  if (defined && sensors.length === 0) explainEmptyBelt(main, defined, candidates, draft);
  if (!defined) issues.push(missingBelt(reading, unit, candidates.length, draft.suggestion));

  const used = candidates.filter(({ status }) => status === 'sensor');
  issues.push(...radiusIssues(reading, used));
  const mobileRadius = findMobileRadius(options, used, mobileEntries, issues, draft);
  if (!defined || mobileRadius === undefined || issues.length > 0) throw new ImportError(...issues);

  const { k = 1, minEnergy, allowDirect } = options;
  if (options.k === undefined) draft.notes.push('k is 1. Ask for more barriers with --k.');
  const name = options.name ?? (table.format === 'scenario' ? undefined : nameOf(table.name));
  const { belt, frame } = defined;
  checkLimits({ k, belt, mobileRadius }, sensors.length, mobileEntries.length);
  const settings = Object.entries({
    format: SCENARIO_FORMAT,
    name,
    belt,
    k,
    mobileRadius,
    minEnergy,
    allowDirect,
    frame,
  });
  // The rows were checked cell by cell, so only the settings are checked here, and the long lists are not copied.
  const scenario = parseScenario({
    ...Object.fromEntries(settings.filter(([, value]) => value !== undefined)),
    sensors: [],
  });
  scenario.sensors = sensors;
  makeNamesUnique(sensors, 'sensor', draft);
  if (mobileEntries.length > 0 || fleet) {
    scenario.mobiles = mobileEntries.map((entry) => placeMobile(entry, defined, options));
    makeNamesUnique(scenario.mobiles, 'mobile', draft);
  }
  if (!frame && unit !== 'm') draft.notes.push(`Positions were converted from ${unit}, and plans give them in metres.`);
  for (const file of [main, fleet]) if (file) warnOfUndated(file, draft);
  warnOfScenario(scenario, draft);
  return scenario;
}

/** Marks the entries that lie outside. A radius that is still missing is NaN. */
function placeSensors(entries: readonly Entry[], defined: DefinedBelt, options: ImportOptions): Sensor[] {
  const sensors: Sensor[] = [];
  for (const entry of entries) {
    const place = placeInside(defined, entry);
    if (!place) {
      entry.status = 'outside-belt';
      continue;
    }
    const { id, energy } = entry;
    const { x, y } = place;
    const radius = options.radius ?? entry.radius ?? options.defaultRadius ?? NaN;
    sensors.push(energy === undefined ? { id, x, y, radius } : { id, x, y, radius, energy });
  }
  return sensors;
}

function placeMobile(entry: Entry, { projection }: DefinedBelt, options: ImportOptions): Mobile {
  const maxTravel = options.maxTravel ?? entry.maxTravel;
  return { id: entry.id, ...projection.toBelt(entry), ...(maxTravel === undefined ? {} : { maxTravel }) };
}

/** An empty belt is valid, but seldom meant. */
function explainEmptyBelt(
  { reading }: ReadFile,
  defined: DefinedBelt,
  candidates: readonly Entry[],
  draft: Draft,
): void {
  refuseMirrored(reading, defined, candidates);
  const { suggestion } = draft;
  const other = suggestion
    ? ` This belt would hold ${countOf(suggestion.holds, 'sensor')}: ${flagsOf(suggestion)}`
    : '';
  draft.warnings.push(
    `No sensor of ${reading.table.name} is in the belt, so every barrier is of mobiles alone.${other}`,
  );
}

function nameOf(path: string): string | undefined {
  const file = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return (
    file
      .replace(/\.\w{1,8}$/, '')
      .slice(0, LIMITS.text)
      .toWellFormed()
      .replace(/\p{Cc}/gu, ' ')
      .trim() || undefined
  );
}

import { formatPath, InputError, type Scenario } from '@cordon/core';
import { sampleOf } from '../belt/place.ts';
import { middleOf, suggestBelt } from '../belt/suggest.ts';
import { openFrame } from '../frame/belt-frame.ts';
import { outlineOf } from '../frame/outline.ts';
import { longitudeNear } from '../frame/sphere.ts';
import { tableOfScenario } from '../readers/scenario-table.ts';
import type { Draft } from './draft.ts';
import { ImportError, type ImportIssue } from './issue.ts';
import { type ImportOptions, ROLES } from './options.ts';
import type { ImportPreview, PreviewColumn, PreviewPoint } from './preview-types.ts';
import { readTable } from './read-files.ts';
import { reportOf } from './summarise.ts';

const POINTS_SHOWN = 5000;
const SAMPLES = { count: 5, length: 100 };

/** Runs an import as far as it goes, and describes where it got to. */
export async function previewOf(
  name: string,
  options: ImportOptions,
  run: (draft: Draft) => Promise<Scenario>,
): Promise<ImportPreview> {
  const draft: Draft = { files: [], warnings: [], notes: [] };
  let issues: readonly ImportIssue[] = [];
  const scenario = await run(draft).catch((error: unknown) => void (issues = issuesOf(error)));
  if (draft.stated) {
    readTable(await tableOfScenario(name, draft.stated), {}, draft);
    draft.defined = { belt: draft.stated.belt, projection: await openFrame(draft.stated) };
  }

  const { files, unit, defined } = draft;
  const located = files.flatMap(({ entries = [] }) => entries.filter(({ x }) => !Number.isNaN(x)));
  const sensors = located.filter(({ status }) => status === 'sensor' || status === 'outside-belt');
  const suggestion = draft.suggestion ?? (unit && (await suggestBelt(sensors, unit, scenario?.mobileRadius)));
  const outline = defined && outlineOf(defined.projection, defined.belt);
  const meridian = unit === 'degrees' && located.length > 0 ? (outline?.[0] ?? middleOf(located, unit)).x : undefined;
  const points = sampleOf(located, POINTS_SHOWN).map(({ id, x, y, status }) => ({
    id,
    x: meridian === undefined ? x : longitudeNear(x, meridian),
    y,
    status,
  }));

  return {
    issues,
    format: files.at(0)?.table.format ?? (draft.sheets ? 'xlsx' : null),
    sheets: draft.sheets ?? [],
    columns: columnsOf(draft),
    coordinates: unit ? (unit === 'degrees' ? 'degrees' : 'plane') : null,
    report: files.at(0)?.entries ? reportOf(draft, options) : null,
    points: points as PreviewPoint[],
    pointCount: located.length,
    outline: outline ?? null,
    suggestedBelt: suggestion ? { from: suggestion.from, to: suggestion.to, width: suggestion.width } : null,
    settings: scenario
      ? { name: scenario.name ?? null, k: scenario.k, ...scenario.belt, mobileRadius: scenario.mobileRadius }
      : null,
  };
}

function issuesOf(error: unknown): readonly ImportIssue[] {
  if (error instanceof ImportError) return error.details;
  if (!(error instanceof InputError)) throw error;
  return error.issues.map(({ path, message }): ImportIssue => {
    const option = (path[0] === 'options' ? path[1] : path[0] === 'k' ? 'k' : undefined) as
      | keyof ImportOptions
      | undefined;
    const place = option === 'mobiles' ? '' : formatPath(path[0] === 'options' ? path.slice(1) : path);
    return { message: place ? `${place}: ${message}` : message, ...(option && { option }) };
  });
}

function columnsOf({ files: [file] }: Draft): PreviewColumn[] {
  if (!file || file.table.format === 'scenario') return [];
  return file.profile.columns.map(({ index, header, values, filled }) => ({
    header,
    samples: values.slice(0, SAMPLES.count).map((cell) => String(cell).slice(0, SAMPLES.length).toWellFormed()),
    filled,
    role: ROLES.find((role) => file.columns[role] === index) ?? null,
  }));
}

import { formatCount, InputError, type Result, type Scenario } from '@cordon/core';
import { openFrame } from '../frame/belt-frame.ts';
import { writeResultJson } from './result-json.ts';

export const PLAN_FORMATS = {
  json: { extension: '.json', mediaType: 'application/json' },
  csv: { extension: '.csv', mediaType: 'text/csv' },
  geojson: { extension: '.geojson', mediaType: 'application/geo+json' },
  svg: { extension: '.svg', mediaType: 'image/svg+xml' },
} as const;

export type PlanFormat = keyof typeof PLAN_FORMATS;

/** As many as a spreadsheet has rows, near enough. Only the result document is compact enough for more. */
const MOST_TARGETS = 1_000_000;

/** The text of a file that holds the plan, in the coordinates that the scenario came in. */
export async function writePlan(format: PlanFormat, scenario: Scenario, result: Result): Promise<string> {
  const targets = result.mobileCount ?? 0;
  if (format !== 'json' && targets > MOST_TARGETS) {
    const excess = `${formatCount(targets)} targets, above the limit of ${formatCount(MOST_TARGETS)} for ${format}`;
    throw new InputError(`The plan has ${excess}. Save it as JSON, or plan the belt in parts.`, 'LIMIT_EXCEEDED');
  }
  return textOf(format, scenario, result).catch((error: unknown) => {
    if (!(error instanceof RangeError && error.message === 'Invalid string length')) throw error;
    throw new InputError(
      `As ${format}, the plan is above the limit of 500 MB. Plan the belt in parts.`,
      'LIMIT_EXCEEDED',
    );
  });
}

async function textOf(format: PlanFormat, scenario: Scenario, result: Result): Promise<string> {
  const frame = await openFrame(scenario);
  switch (format) {
    case 'json':
      return writeResultJson(scenario, result, frame);
    case 'csv':
      return (await import('./work-order.ts')).writeWorkOrder(scenario, result, frame);
    case 'geojson':
      return (await import('./geojson.ts')).writeGeoJson(scenario, result, frame);
    case 'svg':
      return (await import('./svg/drawing.ts')).drawPlan(scenario, result, frame);
  }
}

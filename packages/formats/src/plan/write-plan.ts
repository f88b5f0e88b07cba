import type { Result, Scenario } from '@cordon/core';
import { openFrame } from '../frame/belt-frame.ts';
import { writeResultJson } from './result-json.ts';

export const PLAN_FORMATS = {
  json: { extension: '.json', mediaType: 'application/json' },
  csv: { extension: '.csv', mediaType: 'text/csv' },
  geojson: { extension: '.geojson', mediaType: 'application/geo+json' },
  svg: { extension: '.svg', mediaType: 'image/svg+xml' },
} as const;

export type PlanFormat = keyof typeof PLAN_FORMATS;

/** The text of a file that holds the plan, in the coordinates that the scenario came in. */
export async function writePlan(format: PlanFormat, scenario: Scenario, result: Result): Promise<string> {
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

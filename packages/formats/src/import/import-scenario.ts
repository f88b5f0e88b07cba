import { parseScenario, type Scenario } from '@cordon/core';
import { readJson } from '../text/json.ts';
import type { UserFile } from '../user-file.ts';
import type { ImportOptions } from './options.ts';
import type { ImportReport } from './report.ts';

export async function importScenario(
  file: UserFile,
  options: ImportOptions = {},
): Promise<{ scenario: Scenario; report: ImportReport }> {
  const document = readJson(file) as Scenario;
  const { name, k, minEnergy, allowDirect, length, width, radius, mobileRadius = radius } = options;
  const given = (fields: object): object =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  const stated = parseScenario(document);
  const overrides = given({ name, k, minEnergy, allowDirect, mobileRadius, length, width });
  if (radius !== undefined) for (const sensor of stated.sensors) sensor.radius = radius;
  const scenario =
    Object.keys(overrides).length === 0
      ? stated
      : parseScenario({
          ...stated,
          ...given({ name, k, minEnergy, allowDirect, mobileRadius }),
          belt: { ...stated.belt, ...given({ length, width }) },
        });
  return { scenario, report: { files: [], warnings: [], notes: [] } };
}

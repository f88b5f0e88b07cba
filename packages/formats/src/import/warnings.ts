import { countOf, isUsable, quote, type Scenario, type Sensor } from '@cordon/core';
import { widestBelt } from '../frame/sphere.ts';
import { rowName } from '../table/table.ts';
import type { ReadFile } from './read-files.ts';
import type { Remarks } from './report.ts';
import { listOf } from './wording.ts';

export function warnOfUndated({ reading: { table }, entries }: ReadFile, { warnings }: Remarks): void {
  const undated = entries.filter(({ status }) => status === 'undated');
  if (undated.length === 0) return;
  const count = countOf(undated.length, 'row starts or ends', 'rows start or end');
  warnings.push(
    `${table.name}: ${count} with a word, such as "lost", and no date (the first is ${rowName(table.format, undated[0].row)}). Such a row is left out. Add the date to have it counted.`,
  );
}

/** What is valid, but more likely a slip. */
export function warnOfScenario(scenario: Scenario, { warnings }: Remarks): void {
  warnings.push(...[coincident, energyScale, distantMobiles].flatMap((check) => check(scenario) ?? []));
}

function coincident({ sensors }: Scenario): string | undefined {
  // Sorting a number that stands for each position finds the few suspects, in a fraction of a map's memory.
  const keyOf = ({ x, y }: Sensor): number => x + y * Math.PI;
  const keys = new Float64Array(sensors.length).map((_, index) => keyOf(sensors[index])).sort();
  const suspects = new Set(keys.filter((key, index) => key === keys[index + 1]));
  const firstAt = new Map<string, Sensor>();
  let count = 0;
  let example: string | undefined;
  for (const sensor of suspects.size > 0 ? sensors : []) {
    if (!suspects.has(keyOf(sensor))) continue;
    const first = firstAt.get(`${sensor.x},${sensor.y}`);
    if (!first) firstAt.set(`${sensor.x},${sensor.y}`, sensor);
    else if (count++ === 0) example = `${quote(sensor.id)} and ${quote(first.id)}`;
  }
  return (
    example &&
    `${countOf(count, 'sensor is', 'sensors are')} at the same position as another, such as ${example}. All are kept, but they may be one device counted twice.`
  );
}

function energyScale({ sensors, minEnergy }: Scenario): string | undefined {
  if (!minEnergy || sensors.length === 0) return undefined;
  const most = sensors.reduce((largest, { energy = -1 }) => Math.max(largest, energy), -1);
  if (most < 0)
    return 'No sensor states its energy, so the minimum leaves none out. If a column holds it, add --column energy=HEADER';
  if (most < minEnergy)
    return `The highest energy is ${most}, below the minimum of ${minEnergy}. A percentage counts as a fraction: write 20% or 0.2, not 20.`;
  if (most > 10 && minEnergy < 1 && sensors.some((sensor) => isUsable(sensor, minEnergy))) {
    return `Energies run up to ${most}, but the minimum is ${minEnergy}. If they are percentages, end their header with (%).`;
  }
  return undefined;
}

function distantMobiles({ frame, belt, mobiles = [] }: Scenario): string | undefined {
  if (frame?.kind !== 'geographic') return undefined;
  const reach = widestBelt(belt.length) / 2;
  const distant = mobiles.filter(
    ({ x, y }) => Math.abs(y - belt.width / 2) > reach || x < -10 * reach || x > belt.length + 10 * reach,
  );
  if (distant.length === 0) return undefined;
  return `${countOf(distant.length, 'mobile is', 'mobiles are')} more than ${Math.floor(reach / 1000)} km from the belt's centre line (${listOf(distant.map(({ id }) => id))}), where distances can be off by more than 0.1%. Check that latitude and longitude are not swapped.`;
}

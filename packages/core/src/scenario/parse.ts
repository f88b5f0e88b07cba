import type * as z from 'zod';
import { mobilesFor } from '../graph/mobiles-for.ts';
import { InputError, type InputIssue, quote } from '../input-error.ts';
import { issuesOf, MAX_ISSUES, validate } from '../validate.ts';
import { formatCount } from '../words.ts';
import { LIMITS } from './limits.ts';
import { type Belt, mobileSchema, type Scenario, scenarioSchema, type Sensor, sensorSchema } from './schema.ts';

/** Checks a scenario document, and throws an `InputError` that names the fields at fault. */
export function parseScenario(document: unknown): Scenario {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    throw new InputError(
      `A scenario must be a JSON object with "format", "belt", "k" and "sensors", but this is ${quote(document)}.`,
    );
  }
  // The long lists are checked entry by entry, so that a million faults cost no more than ten.
  const { sensors, mobiles } = document as Record<string, unknown>;
  const emptied = (list: unknown): unknown => (Array.isArray(list) ? [] : list);
  const header = validate(scenarioSchema, { ...document, sensors: emptied(sensors), mobiles: emptied(mobiles) });
  const { $schema: _schema, sensors: _sensors, mobiles: _mobiles, ...settings } = header;
  const sensorList = sensors as unknown[];
  const mobileList = mobiles as unknown[] | undefined;
  checkLimits(settings, sensorList.length, mobileList?.length ?? 0);

  const issues: InputIssue[] = [];
  const scenario: Scenario = { ...settings, sensors: parseList('sensors', sensorList, sensorSchema, issues) };
  if (issues.length === 0) checkInsideBelt(scenario.sensors, scenario.belt, issues);
  if (mobileList) scenario.mobiles = parseList('mobiles', mobileList, mobileSchema, issues);
  if (issues.length > 0) throw new InputError(issues);
  return scenario;
}

/** Refuses a scenario beyond `LIMITS`, before any work that grows with it. */
export function checkLimits(
  { k, belt, mobileRadius }: Pick<Scenario, 'k' | 'belt' | 'mobileRadius'>,
  sensorCount: number,
  mobileCount: number,
): void {
  const refuseAbove = (field: string, value: number, limit: number, subject: string, wayOut: string): void => {
    if (value <= limit) return;
    const message = `${subject} ${formatCount(value)}, above the limit of ${formatCount(limit)}. ${wayOut}`;
    throw new InputError([{ path: [field], message }], 'LIMIT_EXCEEDED');
  };
  refuseAbove('sensors', sensorCount, LIMITS.sensors, 'the count is', 'Split the belt into sections.');
  refuseAbove('mobiles', mobileCount, LIMITS.mobiles, 'the count is', 'Leave out those farthest from the belt.');
  refuseAbove('k', k, LIMITS.k, 'is', 'Ask for fewer barriers.');
  refuseAbove(
    'k',
    k * mobilesFor(belt.length, mobileRadius),
    LIMITS.directMobiles,
    'k × directWeight (the mobiles that k barriers need with no help from sensors) is',
    'Lower k, shorten the belt, or check that mobileRadius is in metres.',
  );
}

function parseList<Entry extends { id: string }>(
  field: string,
  entries: readonly unknown[],
  schema: z.ZodType<Entry>,
  issues: InputIssue[],
): Entry[] {
  const parsed: Entry[] = [];
  const ids = new Set<string>();
  for (let index = 0; index < entries.length && issues.length < MAX_ISSUES; index++) {
    const { data: entry } = schema.safeParse(entries[index]);
    if (!entry) {
      issues.push(...issuesOf(schema, entries[index], [field, index]));
    } else if (ids.size === ids.add(entry.id).size) {
      const first = entries.findIndex((other) => (other as Partial<Entry> | null)?.id === entry.id);
      const message = `${quote(entry.id)} is already the id of ${field}[${first}]. Give each its own id.`;
      issues.push({ path: [field, index, 'id'], message });
    } else {
      parsed.push(entry);
    }
  }
  return parsed;
}

function checkInsideBelt(sensors: readonly Sensor[], belt: Belt, issues: InputIssue[]): void {
  const check = (index: number, axis: 'x' | 'y', value: number, extent: number): void => {
    if (value >= 0 && value <= extent) return;
    const message = `${value} puts sensor ${quote(sensors[index].id)} outside the belt, where ${axis} runs from 0 to ${extent}. Move or remove the sensor, or enlarge the belt.`;
    issues.push({ path: ['sensors', index, axis], message });
  };
  for (let index = 0; index < sensors.length && issues.length < MAX_ISSUES; index++) {
    check(index, 'x', sensors[index].x, belt.length);
    check(index, 'y', sensors[index].y, belt.width);
  }
}

import type { Point, ScenarioDocument, Sensor } from '@/api/documents.ts';
import type { ScenarioEdit } from '@/generated/graphql.ts';
import { countOf, formatBrief, formatMetres } from '@/text/numbers.ts';

export interface Settings {
  readonly k: number;
  readonly mobileRadius: number;
  readonly minEnergy: number | null;
  readonly allowDirect: boolean;
}

export type SensorChange = Partial<Point & { radius: number; energy: number | null }>;

/** Only what the user changed, so that it can be laid over a version that a teammate saves meanwhile. */
export interface Edit {
  readonly settings: Partial<Settings>;
  readonly added: readonly Sensor[];
  readonly changed: readonly (readonly [id: string, change: SensorChange])[];
  readonly removed: readonly string[];
}

export const NO_EDIT: Edit = { settings: {}, added: [], changed: [], removed: [] };

export function settingsOf({ k, mobileRadius, minEnergy, allowDirect }: ScenarioDocument): Settings {
  return { k, mobileRadius, minEnergy: minEnergy ?? null, allowDirect };
}

function changedSensor(sensor: Sensor, change: SensorChange): Sensor {
  const { energy, ...rest } = { ...sensor, ...change };
  return energy == null ? rest : { ...rest, energy };
}

export function applyEdit(base: ScenarioDocument, { settings, added, changed, removed }: Edit): ScenarioDocument {
  const changes = new Map(changed);
  const gone = new Set(removed);
  const kept = base.sensors
    .filter(({ id }) => !gone.has(id))
    .map((sensor) => (changes.has(sensor.id) ? changedSensor(sensor, changes.get(sensor.id)!) : sensor));
  const { minEnergy, ...others } = { ...settingsOf(base), ...settings };
  return { ...base, ...others, minEnergy: minEnergy ?? undefined, sensors: kept.concat(added) };
}

function freeId(taken: ReadonlySet<string>): string {
  let number = 1;
  while (taken.has(`new-${number}`)) number++;
  return `new-${number}`;
}

/** A sensor for this place, with the radius of its nearest neighbour. */
export function newSensor(base: ScenarioDocument, edit: Edit, { x, y }: Point): Sensor {
  const sensors = base.sensors.concat(edit.added);
  const away = (sensor: Point): number => (sensor.x - x) ** 2 + (sensor.y - y) ** 2;
  const nearest = sensors.reduce((best, sensor) => (away(sensor) < away(best) ? sensor : best), sensors[0]);
  return { id: freeId(new Set(sensors.map(({ id }) => id))), x, y, radius: nearest?.radius ?? base.mobileRadius };
}

export function changeSensor(edit: Edit, id: string, change: SensorChange): Edit {
  if (edit.added.some((sensor) => sensor.id === id)) {
    return { ...edit, added: edit.added.map((sensor) => (sensor.id === id ? changedSensor(sensor, change) : sensor)) };
  }
  const changes = new Map(edit.changed);
  return { ...edit, changed: [...changes.set(id, { ...changes.get(id), ...change })] };
}

export function removeSensor(edit: Edit, id: string): Edit {
  const added = edit.added.filter((sensor) => sensor.id !== id);
  if (added.length < edit.added.length) return { ...edit, added };
  return { ...edit, changed: edit.changed.filter(([other]) => other !== id), removed: [...edit.removed, id] };
}

/**
 * The edit as it applies to this version, which need not be the one that it began on. What the version already has
 * is dropped, as are changes to sensors that are gone; a new sensor whose id has been taken gets another.
 */
export function fitEdit(base: ScenarioDocument, edit: Edit): Edit {
  const sensors = new Map(base.sensors.map((sensor) => [sensor.id, sensor]));
  const differing = <Change extends object>(change: Change, from: object): Partial<Change> =>
    Object.fromEntries(
      Object.entries(change).filter(([name, value]) => value !== (Reflect.get(from, name) ?? null)),
    ) as Partial<Change>;

  const added = [...edit.added];
  for (const [index, sensor] of added.entries()) {
    if (!sensors.has(sensor.id)) continue;
    added[index] = { ...sensor, id: freeId(new Set([...sensors.keys(), ...added.map(({ id }) => id)])) };
  }
  return {
    settings: differing(edit.settings, settingsOf(base)),
    added,
    changed: edit.changed.filter(
      ([id, change]) => sensors.has(id) && Object.keys(differing(change, sensors.get(id)!)).length > 0,
    ),
    removed: edit.removed.filter((id) => sensors.has(id)),
  };
}

/** The edit as the API takes it, from the scenario that it has been applied to. */
export function revisionOf({ sensors }: ScenarioDocument, { settings, added, changed, removed }: Edit): ScenarioEdit {
  const touched = new Set([...added.map(({ id }) => id), ...changed.map(([id]) => id)]);
  return { ...settings, putSensors: sensors.filter(({ id }) => touched.has(id)), removeSensors: [...removed] };
}

/** A phrase for each kind of change. None when nothing has changed. */
export function describeEdit({ settings, added, changed, removed }: Edit): string[] {
  const { k, mobileRadius, minEnergy, allowDirect } = settings;
  const moved = changed.filter(([, change]) => 'x' in change || 'y' in change).length;
  const counted = { Add: added.length, Move: moved, Change: changed.length - moved, Remove: removed.length };
  return [
    ...Object.entries(counted).map(([verb, count]) => count > 0 && `${verb} ${countOf(count, 'sensor')}`),
    k !== undefined && `Set k to ${k}`,
    mobileRadius !== undefined && `Set the mobile radius to ${formatMetres(mobileRadius)}`,
    minEnergy === null && 'Use sensors of any energy',
    minEnergy != null && `Set the least energy to ${formatBrief(minEnergy)}`,
    allowDirect !== undefined && `${allowDirect ? 'Allow' : 'Forbid'} barriers of mobiles alone`,
  ].filter((phrase) => phrase !== false);
}

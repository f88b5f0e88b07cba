import { InputError, type Mobile, quote, type Scenario, type Sensor } from '@cordon/core';
import { given } from '../graphql/given.ts';

/** Changes to a scenario. What is absent stays as it is, and so does what is null, except for `minEnergy`. */
export interface ScenarioEdit {
  readonly k?: number | null;
  readonly length?: number | null;
  readonly width?: number | null;
  readonly mobileRadius?: number | null;
  readonly minEnergy?: number | null;
  readonly allowDirect?: boolean | null;
  readonly putSensors?: readonly Entry<Sensor>[] | null;
  readonly removeSensors?: readonly string[] | null;
  readonly putMobiles?: readonly Entry<Mobile>[] | null;
  readonly removeMobiles?: readonly string[] | null;
}

type Entry<Shape> = { readonly id: string } & { readonly [Name in keyof Shape]?: Shape[Name] | null };

/** The edited document, which has yet to be checked. */
export function applyEdit(scenario: Scenario, edit: ScenarioEdit): object {
  const mobiles = editList(scenario.mobiles ?? [], edit.putMobiles, edit.removeMobiles, 'removeMobiles');
  return {
    ...scenario,
    belt: { length: edit.length ?? scenario.belt.length, width: edit.width ?? scenario.belt.width },
    k: edit.k ?? scenario.k,
    mobileRadius: edit.mobileRadius ?? scenario.mobileRadius,
    minEnergy: edit.minEnergy === null ? undefined : (edit.minEnergy ?? scenario.minEnergy),
    allowDirect: edit.allowDirect ?? scenario.allowDirect,
    sensors: editList(scenario.sensors, edit.putSensors, edit.removeSensors, 'removeSensors'),
    mobiles: mobiles.length > 0 ? mobiles : undefined,
  };
}

/** An entry that is replaced keeps its place in the list, and new ones go last. */
function editList(
  entries: readonly { id: string }[],
  put: readonly { id: string }[] | null | undefined,
  removed: readonly string[] | null | undefined,
  field: string,
): object[] {
  const byId = new Map<string, object>(entries.map((entry) => [entry.id, entry]));
  for (const id of new Set(removed)) {
    if (byId.delete(id)) continue;
    throw new InputError([{ path: [field], message: `this version has no ${quote(id)}. Check the id.` }]);
  }
  for (const entry of put ?? []) byId.set(entry.id, given(entry));
  return [...byId.values()];
}

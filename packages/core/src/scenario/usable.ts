import type { Scenario, Sensor } from './schema.ts';

/** The paper's energy constraint (6). A sensor with no stated energy is usable. */
export function isUsable({ energy }: Pick<Sensor, 'energy'>, minEnergy: number | undefined): boolean {
  return energy === undefined || minEnergy === undefined || energy >= minEnergy;
}

/** In the scenario's order, which is also the order of the graph's nodes and of a certificate's arrays. */
export function usableSensors({ sensors, minEnergy }: Scenario): readonly Sensor[] {
  return minEnergy === undefined ? sensors : sensors.filter((sensor) => isUsable(sensor, minEnergy));
}

import type { Scenario } from '@cordon/core';
import { openFrame } from '../frame/belt-frame.ts';
import type { Table } from '../table/table.ts';

/** A scenario's sensors and mobiles in their own coordinates, so that they can be filtered or given another belt. */
export async function tableOfScenario(name: string, scenario: Scenario): Promise<Table> {
  const frame = await openFrame(scenario);
  const { sensors, mobiles = [] } = scenario;
  const unit = scenario.frame?.kind === 'plane' ? scenario.frame.unit : undefined;
  return {
    name,
    format: 'scenario',
    headers: [...(frame.degrees ? ['lon', 'lat'] : ['x', 'y']), 'id', 'kind', 'radius', 'energy', 'maxTravel'],
    units: unit ? [unit, unit] : undefined,
    given: {
      ...(frame.degrees ? { lon: 0, lat: 1 } : { x: 0, y: 1 }),
      id: 2,
      kind: 3,
      radius: 4,
      energy: 5,
      maxTravel: 6,
    },
    scan(visit) {
      for (const [index, sensor] of sensors.entries()) {
        const { x, y } = frame.toOwn(sensor);
        if (visit([x, y, sensor.id, 'sensor', sensor.radius, sensor.energy ?? '', ''], index + 1)) return;
      }
      for (const [index, mobile] of mobiles.entries()) {
        const { x, y } = frame.toOwn(mobile);
        if (visit([x, y, mobile.id, 'mobile', '', '', mobile.maxTravel ?? ''], index + 1)) return;
      }
    },
  };
}

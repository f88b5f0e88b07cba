import { createRandom, generateScenario, type Scenario, type Sensor } from '@cordon/core';

/** A metre of a 1,000 m wide belt for each sensor. */
export function longBelt(sensors: number, layout: 'uniform' | 'clustered' = 'uniform'): Scenario {
  return generateScenario({ sensors, length: sensors, width: 1000, radius: 10, k: 5, layout });
}

function changed(scenario: Scenario, change: () => Partial<Sensor>): Scenario {
  return { ...scenario, sensors: scenario.sensors.map((sensor) => ({ ...sensor, ...change() })) };
}

/** Layouts that defeat a careless spatial search. Each grows in length alone, so that two sizes can be compared. */
export const AWKWARD_BELTS: Record<string, (sensors: number) => Scenario> = {
  clustered: (sensors) => longBelt(sensors, 'clustered'),
  // Each sensor touches some hundreds of others.
  dense: (sensors) => generateScenario({ sensors, length: sensors / 50, width: 100, radius: 10, k: 5 }),
  collinear: (sensors) =>
    changed(generateScenario({ sensors, length: 10 * sensors, width: 1000, radius: 10, k: 5 }), () => ({ y: 500 })),
  // Pareto's law: from 5 m up, and one sensor in 10,000 is above 500 m.
  'mixed-radius'(sensors) {
    const random = createRandom(2);
    return changed(longBelt(sensors), () => ({ radius: 5 / Math.sqrt(1 - random()) }));
  },
};

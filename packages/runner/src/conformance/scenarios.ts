import { generateScenario, type Scenario, SCENARIO_FORMAT } from '@cordon/core';

function belt(
  name: string,
  k: number,
  discs: [x: number, y: number, radius: number][],
  rest: Partial<Scenario> = {},
): Scenario {
  const sensors = discs.map(([x, y, radius], index) => ({ id: `s${index}`, x, y, radius }));
  return {
    format: SCENARIO_FORMAT,
    name,
    belt: { length: 100, width: 40 },
    k,
    mobileRadius: 5,
    allowDirect: true,
    sensors,
    ...rest,
  };
}

/** A typical small scenario. */
export function ordinaryScenario(): Scenario {
  return generateScenario({ name: 'a uniform belt', sensors: 30, length: 200, width: 50, radius: 10, k: 2 });
}

/** Small scenarios, each with a feature that solvers tend to forget. */
export function awkwardScenarios(): Scenario[] {
  const ordinary = ordinaryScenario();
  const varied = ordinary.sensors.map((sensor, index) => ({
    ...sensor,
    radius: 2 + (index % 5) * 6,
    energy: (index % 4) / 4,
  }));
  return [
    belt('an empty belt', 2, []),
    belt('a single sensor', 1, [[50, 20, 10]]),
    belt('more barriers than sensors', 4, [
      [30, 10, 10],
      [70, 30, 10],
    ]),
    belt('coincident sensors', 2, [
      [50, 20, 10],
      [50, 20, 10],
      [50, 20, 10],
    ]),
    belt('tangent discs', 1, [
      [25, 20, 25],
      [75, 20, 25],
    ]),
    belt('a disc that spans the belt', 2, [
      [50, 20, 80],
      [0, 0, 1],
    ]),
    belt(
      'one sensor per barrier, none direct',
      3,
      [
        [20, 10, 10],
        [40, 10, 10],
        [60, 10, 10],
      ],
      { allowDirect: false },
    ),
    { ...ordinary, name: 'no direct barriers', k: 6, allowDirect: false },
    { ...ordinary, name: 'mixed radii and weak sensors', sensors: varied, minEnergy: 0.25 },
  ];
}

import type { Barrier, Mobile, Point, Result, Scenario, Sensor } from '@cordon/core';

export interface Posting {
  /** From 1, as people count. So is `number`, the target's place in its barrier. */
  readonly barrier: number;
  readonly number: number;
  readonly target: Point;
  /** Absent when no mobile fills the target. */
  readonly move?: { readonly mobile: Mobile; readonly distance: number };
}

export interface Chain {
  readonly sensors: readonly Sensor[];
  /** From the left edge, through each sensor's centre, to the right edge. */
  readonly line: readonly Point[];
}

/** Every target, with the mobile that is sent there. */
export function postingsOf({ mobiles = [] }: Scenario, { barriers, relocation }: Result): Posting[] {
  const mobileById = new Map(mobiles.map((mobile) => [mobile.id, mobile]));
  const moves = barriers.map(() => new Map<number, Posting['move']>());
  for (const { mobile, barrier, target, distance } of relocation?.moves ?? []) {
    moves[barrier].set(target, { mobile: mobileById.get(mobile) as Mobile, distance });
  }
  return barriers.flatMap(({ targets }, barrier) =>
    targets.map((target, index) => ({
      barrier: barrier + 1,
      number: index + 1,
      target,
      move: moves[barrier].get(index),
    })),
  );
}

export function chainsOf({ sensors, belt }: Scenario, barriers: readonly Barrier[]): Chain[] {
  const sensorById = new Map<string, Sensor | undefined>();
  for (const barrier of barriers) for (const id of barrier.sensors) sensorById.set(id, undefined);
  for (const sensor of sensors) if (sensorById.has(sensor.id)) sensorById.set(sensor.id, sensor);
  return barriers.map((barrier) => {
    const members = barrier.sensors.map((id) => sensorById.get(id) as Sensor);
    const stops: readonly Point[] = members.length > 0 ? members : barrier.targets;
    const [first, last] = [stops[0]?.y ?? belt.width / 2, stops.at(-1)?.y ?? belt.width / 2];
    return { sensors: members, line: [{ x: 0, y: first }, ...stops, { x: belt.length, y: last }] };
  });
}

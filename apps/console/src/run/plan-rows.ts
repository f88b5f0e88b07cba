import type { Mobile, Point, ResultDocument } from '@/api/documents.ts';

type Plan = Pick<ResultDocument, 'barriers' | 'relocation'>;

/** A place where a mobile must stand, and the mobile that goes there, if any does. */
export interface TargetRow {
  readonly id: string;
  readonly barrier: number;
  readonly to: Point;
  readonly mobile?: Mobile;
  readonly distance?: number;
}

export function targetRows({ barriers, relocation }: Plan, mobiles: readonly Mobile[] = []): TargetRow[] {
  const mobilesById = new Map(mobiles.map((mobile) => [mobile.id, mobile]));
  const rows = barriers.map(({ targets }, barrier) =>
    targets.map((to, target): TargetRow => ({ id: `${barrier}.${target}`, barrier, to })),
  );
  for (const { mobile, barrier, target, distance } of relocation?.moves ?? []) {
    rows[barrier][target] = { ...rows[barrier][target], mobile: mobilesById.get(mobile), distance };
  }
  return rows.flat();
}

export interface BarrierRow {
  readonly index: number;
  readonly sensors: number;
  readonly mobiles: number;
  unfilled: number;
  distance: number;
}

export function barrierRows({ barriers, relocation }: Plan): BarrierRow[] {
  const rows = barriers.map(({ sensors, mobileCount }, index) => ({
    index,
    sensors: sensors.length,
    mobiles: mobileCount,
    unfilled: mobileCount,
    distance: 0,
  }));
  for (const { barrier, distance } of relocation?.moves ?? []) {
    rows[barrier].unfilled--;
    rows[barrier].distance += distance;
  }
  return rows;
}

/** How many stationary sensors are in the barriers of both plans. */
export function sharedSensors(first: Plan, second: Plan): number {
  const used = new Set(first.barriers.flatMap(({ sensors }) => sensors));
  return second.barriers.flatMap(({ sensors }) => sensors).filter((id) => used.has(id)).length;
}

import type { Barrier, Mobile, Point, ResultDocument, ScenarioDocument, Sensor } from '@/api/documents.ts';

export type BeltScenario = Pick<ScenarioDocument, 'belt' | 'sensors' | 'mobiles' | 'mobileRadius' | 'minEnergy'>;
export type BeltPlan = Pick<ResultDocument, 'barriers' | 'relocation'>;

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Target extends Point {
  readonly radius: number;
  /** The mobile sent here, if any. */
  readonly mobile?: Mobile;
}

/** A stop on a barrier's way from edge to edge. The edges are stops of no radius. */
export interface Stop extends Point {
  readonly radius: number;
}

export interface Chain {
  readonly sensors: readonly Sensor[];
  readonly stops: readonly Stop[];
  readonly targets: readonly Target[];
}

/** A scenario and its plan with every id looked up, so that a frame only has to walk arrays. */
export interface Scene {
  readonly belt: BeltScenario['belt'];
  readonly minEnergy: number | undefined;
  /** Usable, and in no barrier. */
  readonly spare: readonly Sensor[];
  readonly weak: readonly Sensor[];
  readonly chains: readonly Chain[];
  readonly idleMobiles: readonly Mobile[];
  /** Whether mobiles were assigned, so that a target with none is a shortfall. */
  readonly relocated: boolean;
  readonly leftOut: readonly Point[];
  /** Holds the belt and every point outside it. */
  readonly extent: Box;
}

function extentOf({ length, width }: BeltScenario['belt'], points: readonly Point[]): Box {
  const box = { left: 0, right: length, bottom: 0, top: width };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

function stopsOf(sensors: readonly Sensor[], { targets }: Barrier, length: number): Stop[] {
  const level = sensors.length > 0 ? sensors : targets;
  if (level.length === 0) return [];
  return [{ x: 0, y: level[0].y, radius: 0 }, ...sensors, { x: length, y: level.at(-1)!.y, radius: 0 }];
}

function chainsOf(scenario: BeltScenario, { barriers, relocation }: BeltPlan): Chain[] {
  const sensorsById = new Map(scenario.sensors.map((sensor) => [sensor.id, sensor]));
  const mobilesById = new Map(scenario.mobiles?.map((mobile) => [mobile.id, mobile]));
  const sent = barriers.map((): (Mobile | undefined)[] => []);
  for (const move of relocation?.moves ?? []) sent[move.barrier][move.target] = mobilesById.get(move.mobile);

  return barriers.map((barrier, index) => {
    const sensors = barrier.sensors.flatMap((id) => sensorsById.get(id) ?? []);
    const radius = scenario.mobileRadius;
    return {
      sensors,
      stops: stopsOf(sensors, barrier, scenario.belt.length),
      targets: barrier.targets.map(({ x, y }, target) => ({ x, y, radius, mobile: sent[index][target] })),
    };
  });
}

export function buildScene(scenario: BeltScenario, plan?: BeltPlan | null, leftOut: readonly Point[] = []): Scene {
  const { belt, sensors, mobiles = [], minEnergy } = scenario;
  const chains = plan ? chainsOf(scenario, plan) : [];
  const chained = new Set(chains.flatMap((chain) => chain.sensors));
  const moved = new Set(plan?.relocation?.moves.map((move) => move.mobile));
  const isWeak = ({ energy }: Sensor): boolean => energy != null && minEnergy != null && energy < minEnergy;
  return {
    belt,
    minEnergy,
    spare: sensors.filter((sensor) => !isWeak(sensor) && !chained.has(sensor)),
    weak: sensors.filter(isWeak),
    chains,
    idleMobiles: mobiles.filter(({ id }) => !moved.has(id)),
    relocated: Boolean(plan?.relocation),
    leftOut,
    extent: extentOf(belt, [...mobiles, ...leftOut]),
  };
}

/** Metres between two stops' rims; zero where they touch. */
export function gapBetween(from: Stop, to: Stop): number {
  const gap = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2) - from.radius - to.radius;
  return gap > 1e-6 ? gap : 0;
}

import { buildGraph, placeTargets, type Scenario, usableSensors } from '@cordon/core';
import { solveExact } from '@cordon/exact';
import { countFillable } from '@cordon/kcmc';
import { lastHolding } from './bisect.ts';
import { barriersWithin, costCurveWhile } from './cost-curve.ts';

/** Up to here every k is tried, since a fleet may reach the targets of one k and not those of a smaller. */
const TRY_EACH_K = 32;

/** The largest k, up to `mostBarriers`, whose least plan the fleet can fill. */
export function reachableK(scenario: Scenario, mostBarriers: number): number {
  const fleetSize = scenario.mobiles?.length ?? 0;
  const curve = costCurveWhile(
    buildGraph(scenario),
    (costs) => costs.length < mostBarriers && costs[costs.length - 1] <= fleetSize,
  );
  return reachableAlong(scenario, curve);
}

/** The same, given a cost curve that runs as far as matters. */
export function reachableAlong(scenario: Scenario, curve: readonly number[]): number {
  let k = barriersWithin(curve, scenario.mobiles?.length ?? 0);
  if (!hasTravelLimits(scenario)) return k;
  const fills = (barriers: number): boolean => lackingFor(scenario, barriers, curve[barriers - 1]) === 0;
  if (k > TRY_EACH_K) return lastHolding(0, k, fills);
  while (k > 0 && !fills(k)) k--;
  return k;
}

/** The targets that the fleet leaves unfilled in the least plan for k barriers, which needs `mobileCount`. */
export function lackingFor(scenario: Scenario, k: number, mobileCount: number): number {
  const { mobiles = [] } = scenario;
  if (mobileCount === 0 || !hasTravelLimits(scenario)) return Math.max(0, mobileCount - mobiles.length);
  const sensors = usableSensors(scenario);
  const chains = solveExact(buildGraph(scenario), k).barriers.map((chain) =>
    Array.from(chain, (index) => sensors[index]),
  );
  return mobileCount - countFillable(placeTargets(scenario, chains), mobiles);
}

function hasTravelLimits({ mobiles = [] }: Scenario): boolean {
  return mobiles.some(({ maxTravel }) => maxTravel !== undefined);
}

import { buildGraph, checkLimits, type Scenario, validate } from '@cordon/core';
import * as z from 'zod';
import { barriersWithin, costCurveWhile } from './cost-curve.ts';
import { type EnergyTradeOff, energyTradeOff } from './energy.ts';
import { lackingFor, reachableAlong } from './fleet.ts';

export interface FleetReach {
  readonly mobiles: number;
  /** The largest k whose least plan the fleet fills. */
  readonly reachableK: number;
  /** Targets left unfilled at the scenario's own k; null when that k is infeasible. */
  readonly lacking: number | null;
}

export interface Assessment {
  readonly format: 'cordon.assessment/1';
  readonly k: number;
  readonly sensors: number;
  readonly usableSensors: number;
  /** Barriers that stand today, with no mobile. */
  readonly standingBarriers: number;
  /** The fewest mobiles for the scenario's own k; null when infeasible. */
  readonly mobileCount: number | null;
  /** The fewest mobiles for k = 1, 2, …. It ends early where no further barrier is possible. */
  readonly costCurve: readonly number[];
  /** Null with no mobiles. */
  readonly fleet: FleetReach | null;
  readonly energy: EnergyTradeOff | null;
}

export interface AssessOptions {
  /** The last k on the cost curve. By default, a few past the scenario's k and past what stands. */
  readonly upTo?: number;
}

const EXTRA_BARRIERS = 4;

export function assess(scenario: Scenario, options: AssessOptions = {}): Assessment {
  const upTo = validate(z.int().min(1).optional(), options.upTo, ['upTo']);
  if (upTo) checkLimits({ ...scenario, k: upTo }, 0, 0);
  const { k } = scenario;
  const graph = buildGraph(scenario);
  const fleetSize = scenario.mobiles?.length ?? 0;
  const shown = (curve: readonly number[]): number => upTo ?? Math.max(k, barriersWithin(curve, 0)) + EXTRA_BARRIERS;
  const curve = costCurveWhile(
    graph,
    (costs) => costs[costs.length - 1] <= fleetSize || costs.length < Math.max(k, shown(costs)),
  );
  const mobileCount = curve.at(k - 1) ?? null;

  return {
    format: 'cordon.assessment/1',
    k,
    sensors: scenario.sensors.length,
    usableSensors: graph.size,
    standingBarriers: barriersWithin(curve, 0),
    mobileCount,
    costCurve: curve.slice(0, shown(curve)),
    fleet:
      fleetSize === 0
        ? null
        : {
            mobiles: fleetSize,
            reachableK: reachableAlong(scenario, curve),
            lacking: mobileCount === null ? null : lackingFor(scenario, k, mobileCount),
          },
    energy: mobileCount === null ? null : energyTradeOff(scenario, mobileCount),
  };
}

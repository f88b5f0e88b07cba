import { gapBetween, mobilesFor, TOUCH_TOLERANCE } from '../graph/mobiles-for.ts';
import { quote } from '../input-error.ts';
import type { Barrier } from '../plan/result.ts';
import type { Scenario, Sensor } from '../scenario/schema.ts';
import { isUsable } from '../scenario/usable.ts';
import { countOf } from '../words.ts';

interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** Each way in which these are not k barriers that share no sensor. */
export function* barrierFaults(scenario: Scenario, barriers: readonly Barrier[]): Generator<string> {
  if (barriers.length !== scenario.k) yield `barriers: there are ${barriers.length}, but k is ${scenario.k}.`;

  // Only the plan's own ids are indexed: it often uses few of a million sensors.
  const sensorOf = new Map<string, Sensor | null>();
  for (const [index, barrier] of barriers.entries()) {
    for (const id of barrier.sensors) {
      if (sensorOf.size === sensorOf.set(id, null).size) yield `barriers[${index}]: sensor ${quote(id)} is used twice.`;
    }
  }
  for (const sensor of scenario.sensors) if (sensorOf.has(sensor.id)) sensorOf.set(sensor.id, sensor);

  for (const [index, barrier] of barriers.entries()) {
    const fault = barrierFault(scenario, barrier, sensorOf);
    if (fault) yield `barriers[${index}]: ${fault}`;
  }
}

function barrierFault(
  scenario: Scenario,
  barrier: Barrier,
  sensorOf: ReadonlyMap<string, Sensor | null>,
): string | undefined {
  const chain: Sensor[] = [];
  for (const id of barrier.sensors) {
    const sensor = sensorOf.get(id);
    if (!sensor) return `the scenario has no sensor ${quote(id)}.`;
    if (!isUsable(sensor, scenario.minEnergy)) {
      return `sensor ${quote(id)} has energy ${sensor.energy}, below minEnergy ${scenario.minEnergy}.`;
    }
    chain.push(sensor);
  }
  if (chain.length === 0 && !scenario.allowDirect) return 'it has no sensor, but direct barriers are not allowed.';
  if (barrier.mobileCount !== barrier.targets.length) {
    return `mobileCount is ${barrier.mobileCount}, but it has ${countOf(barrier.targets.length, 'target')}.`;
  }

  const needs = gapsOf(chain, scenario.belt.length).map((gap) => mobilesFor(gap, scenario.mobileRadius));
  const needed = needs.reduce((sum, mobiles) => sum + mobiles, 0);
  if (needed !== barrier.mobileCount)
    return `its gaps need ${countOf(needed, 'mobile')}, but it has ${barrier.mobileCount}.`;
  return chainFault(scenario, chain, needs, barrier);
}

/** The gap before each sensor, then the one before the right edge. */
function gapsOf(chain: readonly Sensor[], length: number): number[] {
  const last = chain.at(-1);
  const gaps = chain.map((to, step) => (step === 0 ? to.x - to.radius : gapOf(chain[step - 1], to)));
  gaps.push(last ? length - last.x - last.radius : length);
  return gaps;
}

function gapOf(from: Disc, to: Disc): number {
  return gapBetween(to.x - from.x, to.y - from.y, from.radius, to.radius);
}

/** Walks the discs from the left edge to the right, and names the first place where an intruder could pass. */
function chainFault(
  { belt, mobileRadius }: Scenario,
  chain: readonly Sensor[],
  needs: readonly number[],
  { targets }: Barrier,
): string | undefined {
  const rounding = 16 * Number.EPSILON * (belt.length + belt.width);
  const slack = 2 * mobileRadius * TOUCH_TOLERANCE + rounding;
  const inside = (value: number, extent: number): boolean => value >= -rounding && value <= extent + rounding;
  let previous: Disc | undefined;
  const gapTo = (disc: Disc): number => (previous ? gapOf(previous, disc) : disc.x - disc.radius);
  const opening = (gap: number, place: string): string =>
    `there is an opening of ${Number(gap.toPrecision(4))} m before ${place}.`;

  let target = 0;
  for (let step = 0; step <= chain.length; step++) {
    for (const end = target + needs[step]; target < end; target++) {
      const { x, y } = targets[target];
      if (!inside(x, belt.length) || !inside(y, belt.width)) return `targets[${target}] lies outside the belt.`;
      const mobile = { x, y, radius: mobileRadius };
      if (gapTo(mobile) > slack) return opening(gapTo(mobile), `targets[${target}]`);
      previous = mobile;
    }
    if (step === chain.length) break;
    if (gapTo(chain[step]) > slack) return opening(gapTo(chain[step]), `sensor ${quote(chain[step].id)}`);
    previous = chain[step];
  }
  const lastGap = previous ? belt.length - previous.x - previous.radius : belt.length;
  return lastGap > slack ? opening(lastGap, 'the right edge') : undefined;
}

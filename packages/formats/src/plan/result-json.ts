import type { Point, Result, Scenario } from '@cordon/core';
import type { BeltFrame } from '../frame/belt-frame.ts';
import { ownPositions } from './positions.ts';

/**
 * The result document. Its x and y stay the belt's, which `cordon verify` checks. With a frame, each target also has
 * `lat` and `lon`, or `ownX` and `ownY`.
 */
export function writeResultJson(scenario: Scenario, result: Result, frame: BeltFrame): string {
  const own = ownPositions(frame, scenario);
  const locate = (target: Point): object => {
    const { x, y } = own(target);
    return frame.degrees ? { ...target, lat: y, lon: x } : { ...target, ownX: x, ownY: y };
  };
  const barriers = scenario.frame
    ? result.barriers.map((barrier) => ({ ...barrier, targets: barrier.targets.map(locate) }))
    : result.barriers;
  const fields = Object.entries({ ...result, barriers })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}

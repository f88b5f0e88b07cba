import type { Point, Scenario } from '@cordon/core';
import type { BeltFrame } from '../frame/belt-frame.ts';

/** Gives positions in the user's coordinates, without the digits that only arithmetic put there. */
export function ownPositions(frame: BeltFrame, scenario: Scenario): (point: Point) => Point {
  const round = frame.degrees ? (degrees: number) => Number(degrees.toFixed(8)) : lengthRounder(scenario);
  return (point) => {
    const { x, y } = frame.toOwn(point);
    return { x: round(x), y: round(y) };
  };
}

/** Rounds to a micrometre, or finer where the mobiles are tiny. */
export function lengthRounder({ mobileRadius }: Scenario): (metres: number) => number {
  const decimals = Math.min(100, Math.max(6, Math.ceil(6 - Math.log10(mobileRadius))));
  return (metres) => Number(metres.toFixed(decimals));
}

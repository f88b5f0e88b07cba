import { distance, gapBetween, mobilesFor } from '../graph/mobiles-for.ts';
import type { Scenario, Sensor } from '../scenario/schema.ts';
import type { Barrier, Point } from './result.ts';

/** Turns chains of sensors into barriers, with a target for each mobile that their gaps need. */
export function placeTargets({ belt, mobileRadius }: Scenario, chains: readonly (readonly Sensor[])[]): Barrier[] {
  const directCount = chains.filter((chain) => chain.length === 0).length;
  let directsPlaced = 0;

  return chains.map((chain) => {
    const targets: Point[] = [];
    /** Spaces mobiles evenly over a gap that starts at (x, y) and runs along the unit vector (dx, dy). */
    const fill = (gap: number, x: number, y: number, dx: number, dy: number): void => {
      const mobiles = mobilesFor(gap, mobileRadius);
      for (let m = 1; m <= mobiles; m++) {
        const offset = (gap * (2 * m - 1)) / (2 * mobiles);
        targets.push({ x: x + dx * offset, y: y + dy * offset });
      }
    };

    if (chain.length === 0) {
      fill(belt.length, 0, (belt.width * (directsPlaced++ + 0.5)) / directCount, 1, 0);
    } else {
      fill(chain[0].x - chain[0].radius, 0, chain[0].y, 1, 0);
      for (let step = 1; step < chain.length; step++) {
        const from = chain[step - 1];
        const to = chain[step];
        const gap = gapBetween(to.x - from.x, to.y - from.y, from.radius, to.radius);
        if (gap <= 0) continue;
        const span = distance(to.x - from.x, to.y - from.y);
        const dx = (to.x - from.x) / span;
        const dy = (to.y - from.y) / span;
        fill(gap, from.x + dx * from.radius, from.y + dy * from.radius, dx, dy);
      }
      const last = chain[chain.length - 1];
      fill(belt.length - last.x - last.radius, last.x + last.radius, last.y, 1, 0);
    }
    return { sensors: chain.map((sensor) => sensor.id), mobileCount: targets.length, targets };
  });
}

import { distance, gapBetween, mobilesFor } from '../graph/mobiles-for.ts';
import type { Scenario, Sensor } from '../scenario/schema.ts';
import type { Barrier, Point } from './result.ts';

type Chain = readonly Sensor[];

/** A gap of `metres` that starts at (x, y) and runs along the unit vector (dx, dy). */
type GapVisitor = (metres: number, x: number, y: number, dx: number, dy: number) => void;

/** Turns chains of sensors into barriers, with mobiles spaced evenly over each gap. */
export function placeTargets({ belt, mobileRadius }: Scenario, chains: readonly Chain[]): Barrier[] {
  const directCount = chains.filter((chain) => chain.length === 0).length;
  let directsPlaced = 0;

  return chains.map((chain) => {
    const targets: Point[] = [];
    const directY = chain.length === 0 ? (belt.width * (directsPlaced++ + 0.5)) / directCount : 0;
    visitGaps(chain, belt.length, directY, (metres, x, y, dx, dy) => {
      const mobiles = mobilesFor(metres, mobileRadius);
      for (let m = 1; m <= mobiles; m++) {
        const offset = (metres * (2 * m - 1)) / (2 * mobiles);
        targets.push({ x: x + dx * offset, y: y + dy * offset });
      }
    });
    return { sensors: chain.map((sensor) => sensor.id), mobileCount: targets.length, targets };
  });
}

/** How many targets `placeTargets` would make, without making them. */
export function countTargets({ belt, mobileRadius }: Scenario, chains: readonly Chain[]): number {
  let count = 0;
  for (const chain of chains) visitGaps(chain, belt.length, 0, (metres) => (count += mobilesFor(metres, mobileRadius)));
  return count;
}

function visitGaps(chain: Chain, length: number, directY: number, visit: GapVisitor): void {
  if (chain.length === 0) return visit(length, 0, directY, 1, 0);
  visit(chain[0].x - chain[0].radius, 0, chain[0].y, 1, 0);
  for (let step = 1; step < chain.length; step++) {
    const from = chain[step - 1];
    const to = chain[step];
    const metres = gapBetween(to.x - from.x, to.y - from.y, from.radius, to.radius);
    if (metres <= 0) continue;
    const span = distance(to.x - from.x, to.y - from.y);
    const dx = (to.x - from.x) / span;
    const dy = (to.y - from.y) / span;
    visit(metres, from.x + dx * from.radius, from.y + dy * from.radius, dx, dy);
  }
  const last = chain[chain.length - 1];
  visit(length - last.x - last.radius, last.x + last.radius, last.y, 1, 0);
}

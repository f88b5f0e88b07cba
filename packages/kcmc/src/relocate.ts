import {
  type Barrier,
  distance,
  type Mobile,
  type Move,
  type Relocation,
  type RelocationObjective,
} from '@cordon/core';
import { assign, countPairs } from './assign.ts';
import { createPoints, NONE, type Points } from './points.ts';

/**
 * The paper's KCMC (section 4.8): which mobile goes to which target. Fills as many targets as the fleet can, and of all
 * ways to do so takes the least total distance, or for `max` the least longest move and then the least total.
 * The count and the longest move are exact; the total is within a relative 1e-10 (see docs/relocation.md).
 */
export function relocate(
  barriers: readonly Barrier[],
  mobiles: readonly Mobile[],
  objective: RelocationObjective,
): Relocation {
  const targets = targetPoints(barriers);
  const fleet = mobilePoints(mobiles);
  const mobileOf =
    targets.x.length <= mobiles.length
      ? assign(targets, fleet, objective)
      : invert(assign(fleet, targets, objective), targets.x.length);

  const moves: Move[] = [];
  let totalDistance = 0;
  let maxDistance = 0;
  let point = 0;
  for (const [barrier, { targets: positions }] of barriers.entries()) {
    for (let target = 0; target < positions.length; target++, point++) {
      if (mobileOf[point] === NONE) continue;
      const mobile = mobiles[mobileOf[point]];
      const metres = distance(positions[target].x - mobile.x, positions[target].y - mobile.y);
      moves.push({ mobile: mobile.id, barrier, target, distance: metres });
      totalDistance += metres;
      maxDistance = Math.max(maxDistance, metres);
    }
  }
  return { objective, totalDistance, maxDistance, unfilled: mobileOf.length - moves.length, moves };
}

/** The most targets that the fleet can fill. Much quicker than `relocate`, as it minimises nothing. */
export function countFillable(barriers: readonly Barrier[], mobiles: readonly Mobile[]): number {
  const targets = targetPoints(barriers);
  const fleet = mobilePoints(mobiles);
  return targets.x.length <= mobiles.length ? countPairs(targets, fleet) : countPairs(fleet, targets);
}

function targetPoints(barriers: readonly Barrier[]): Points {
  const points = createPoints(barriers.reduce((sum, { targets }) => sum + targets.length, 0));
  points.reach.fill(Infinity);
  let point = 0;
  for (const { targets } of barriers) {
    for (const { x, y } of targets) {
      points.x[point] = x;
      points.y[point++] = y;
    }
  }
  return points;
}

function mobilePoints(mobiles: readonly Mobile[]): Points {
  const points = createPoints(mobiles.length);
  mobiles.forEach(({ x, y, maxTravel = Infinity }, point) => {
    points.x[point] = x;
    points.y[point] = y;
    points.reach[point] = maxTravel;
  });
  return points;
}

function invert(targetOf: Int32Array, targetCount: number): Int32Array {
  const mobileOf = new Int32Array(targetCount).fill(NONE);
  targetOf.forEach((target, mobile) => {
    if (target !== NONE) mobileOf[target] = mobile;
  });
  return mobileOf;
}

import { PRIORITY_RANGE } from '../decoding/decoder.ts';

/** Equation (18): G(t) = G0 · exp(−α t / T). `progress` is t / T. */
export function gravitationalConstant(initial: number, decay: number, progress: number): number {
  return initial * Math.exp(-decay * progress);
}

/** Equations (9) to (12): the fittest agent is the heaviest, the least fit weighs nothing, and the masses sum to 1. */
export function assignMasses(fitness: Float64Array, masses: Float64Array): void {
  let best = Infinity;
  let worst = -Infinity;
  for (let agent = 0; agent < fitness.length; agent++) {
    best = Math.min(best, fitness[agent]);
    worst = Math.max(worst, fitness[agent]);
  }
  let total = 0;
  for (let agent = 0; agent < fitness.length; agent++) {
    masses[agent] = best === worst ? 1 : (worst - fitness[agent]) / (worst - best);
    total += masses[agent];
  }
  for (let agent = 0; agent < fitness.length; agent++) masses[agent] /= total;
}

/** The size of Kbest in equation (14). It falls linearly from all the agents to `finalPercent` of them. */
export function attractorCount(agents: number, finalPercent: number, progress: number): number {
  return Math.max(1, Math.round((agents * (finalPercent + (100 - finalPercent) * (1 - progress))) / 100));
}

/**
 * Equations (8), (13) and (14): agent j accelerates agent i by this multiple of x_j − x_i. The mass of agent i cancels
 * between the force and the acceleration, so a massless agent moves too.
 */
export function attraction(draw: number, gravity: number, mass: number, distance: number, epsilon: number): number {
  return (draw * gravity * mass) / (distance + epsilon);
}

/** Equation (15): a random share of the old velocity, plus the acceleration. */
export function gravityVelocity(draw: number, velocity: number, acceleration: number): number {
  return draw * velocity + acceleration;
}

/** One of the two terms that equation (19) adds to equation (15): c · rand · (best − x). */
export function memoryPull(draw: number, strength: number, best: number, position: number): number {
  return strength * draw * (best - position);
}

/** Plain GSA leaves a priority that has left its range on the bound that it crossed (section 4.5). */
export function crossedBound(stray: number): number {
  return Number(stray > 0) * PRIORITY_RANGE;
}

/** Section 4.5, in our form: it lands at random in a band next to that bound. `band` is a share of the range. */
export function mutateAtBoundary(draw: number, stray: number, band: number): number {
  return Math.abs(crossedBound(stray) - draw * band * PRIORITY_RANGE);
}

// The formulas that are worked once per agent or pair. Those worked once per priority are in kernels.wat.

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

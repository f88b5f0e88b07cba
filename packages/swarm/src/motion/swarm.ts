import type { Random } from '@cordon/core';
import { PRIORITY_RANGE } from '../decoding/decoder.ts';
import type { GravityParams } from '../search/params.ts';
import { clampToRange, gravityVelocity, memoryPull, mutateAtBoundary } from './formulas.ts';
import { GravityField } from './gravity.ts';

/** The two things that PGSA adds to GSA; null leaves one out. */
export interface Variant {
  readonly memory: { readonly c1: number; readonly c2: number } | null;
  readonly mutationBand: number | null;
}

/** The agents and how they move. It knows nothing of barriers. */
export class Swarm {
  readonly positions: readonly Float64Array[];
  readonly #velocities: readonly Float64Array[];
  readonly #accelerations: readonly Float64Array[];
  readonly #fitness: Float64Array;
  readonly #bestPositions: readonly Float64Array[];
  readonly #bestFitness: Float64Array;
  /** The agent whose best position is the swarm's. */
  #leader = 0;
  readonly #field: GravityField;
  readonly #variant: Variant;
  readonly #random: Random;

  constructor(dimensions: number, params: GravityParams, variant: Variant, random: Random) {
    const rows = (): Float64Array[] => Array.from({ length: params.agents }, () => new Float64Array(dimensions));
    this.positions = rows();
    this.#velocities = rows();
    this.#accelerations = rows();
    this.#bestPositions = rows();
    this.#fitness = new Float64Array(params.agents);
    this.#bestFitness = new Float64Array(params.agents).fill(Infinity);
    this.#field = new GravityField(this.positions, params);
    this.#variant = variant;
    this.#random = random;
    for (const position of this.positions) {
      for (let d = 0; d < dimensions; d++) position[d] = random() * PRIORITY_RANGE;
    }
  }

  /** Notes the fitness of an agent's present position. */
  record(agent: number, fitness: number): void {
    this.#fitness[agent] = fitness;
    if (fitness > this.#bestFitness[agent]) return;
    // A tie replaces the old best. Mobile counts are whole numbers, so the swarm must be able to drift along a plateau.
    this.#bestFitness[agent] = fitness;
    this.#bestPositions[agent].set(this.positions[agent]);
    if (fitness <= this.#bestFitness[this.#leader]) this.#leader = agent;
  }

  /** Steps 4 to 9 of section 4.7. All the forces are found before any agent moves; if told to stop, none does. */
  move(iteration: number, shouldStop: () => boolean): void {
    const agents = this.positions.length;
    this.#field.update(this.#fitness, iteration);
    for (let agent = 0; agent < agents; agent++) {
      if (shouldStop()) return;
      this.#field.accelerate(agent, this.#accelerations[agent], this.#random);
    }
    for (let agent = 0; agent < agents; agent++) {
      this.#steer(agent);
      this.#advance(agent);
    }
  }

  /** Equation (19), or equation (15) without memory. */
  #steer(agent: number): void {
    const random = this.#random;
    const velocity = this.#velocities[agent];
    const acceleration = this.#accelerations[agent];
    for (let d = 0; d < velocity.length; d++) velocity[d] = gravityVelocity(random(), velocity[d], acceleration[d]);
    if (!this.#variant.memory) return;

    const { c1, c2 } = this.#variant.memory;
    const position = this.positions[agent];
    const ownBest = this.#bestPositions[agent];
    const swarmBest = this.#bestPositions[this.#leader];
    for (let d = 0; d < velocity.length; d++) {
      velocity[d] +=
        memoryPull(random(), c1, ownBest[d], position[d]) + memoryPull(random(), c2, swarmBest[d], position[d]);
    }
  }

  /** Equation (16), kept within the range. */
  #advance(agent: number): void {
    const position = this.positions[agent];
    const velocity = this.#velocities[agent];
    const band = this.#variant.mutationBand;
    for (let d = 0; d < position.length; d++) {
      const moved = position[d] + velocity[d];
      position[d] = band === null ? clampToRange(moved) : mutateAtBoundary(moved, band, this.#random);
    }
  }
}

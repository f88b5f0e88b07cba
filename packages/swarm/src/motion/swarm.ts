import type { Random } from '@cordon/core';
import { PRIORITY_RANGE } from '../decoding/decoder.ts';
import type { GravityParams } from '../search/params.ts';
import { drawAt, openStream } from './draws.ts';
import { crossedBound, gravityVelocity, memoryPull, mutateAtBoundary } from './formulas.ts';
import { GravityField } from './gravity.ts';
import { Space } from './space.ts';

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
  readonly #strays: Int32Array;

  constructor(dimensions: number, params: GravityParams, variant: Variant, random: Random) {
    const rows = (): Float64Array[] => Array.from({ length: params.agents }, () => new Float64Array(dimensions));
    const space = new Space(params.agents, dimensions);
    this.positions = space.positions;
    this.#velocities = rows();
    this.#accelerations = space.accelerations;
    this.#bestPositions = rows();
    this.#fitness = new Float64Array(params.agents);
    this.#bestFitness = new Float64Array(params.agents).fill(Infinity);
    this.#field = new GravityField(space, params);
    this.#variant = variant;
    this.#random = random;
    this.#strays = new Int32Array(dimensions);
    for (const position of this.positions) {
      const stream = openStream(random);
      for (let d = 0; d < dimensions; d++) position[d] = drawAt(stream, d) * PRIORITY_RANGE;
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

  /** Steps 4 to 9 of section 4.7. All the forces are found before any agent moves. */
  move(iteration: number, shouldStop: () => boolean): void {
    const agents = this.positions.length;
    this.#field.accelerate(this.#fitness, iteration, this.#random, shouldStop);
    for (let agent = 0; agent < agents; agent++) this.#steer(agent);
    for (let agent = 0; agent < agents; agent++) this.#advance(agent);
  }

  /** Equation (19), or equation (15) without memory. */
  #steer(agent: number): void {
    const velocity = this.#velocities[agent];
    const acceleration = this.#accelerations[agent];
    const stream = openStream(this.#random);
    if (!this.#variant.memory) {
      for (let d = 0; d < velocity.length; d++)
        velocity[d] = gravityVelocity(drawAt(stream, d), velocity[d], acceleration[d]);
      return;
    }
    const { c1, c2 } = this.#variant.memory;
    const position = this.positions[agent];
    const ownBest = this.#bestPositions[agent];
    const swarmBest = this.#bestPositions[this.#leader];
    for (let d = 0; d < velocity.length; d++) {
      velocity[d] =
        gravityVelocity(drawAt(stream, 3 * d), velocity[d], acceleration[d]) +
        memoryPull(drawAt(stream, 3 * d + 1), c1, ownBest[d], position[d]) +
        memoryPull(drawAt(stream, 3 * d + 2), c2, swarmBest[d], position[d]);
    }
  }

  /** Equation (16), kept within the range. */
  #advance(agent: number): void {
    const position = this.positions[agent];
    const velocity = this.#velocities[agent];
    const strays = this.#strays;
    const band = this.#variant.mutationBand;
    // Which priorities stray is a matter of chance, so listing them without a branch is much the faster.
    let count = 0;
    for (let d = 0; d < position.length; d++) {
      const moved = (position[d] += velocity[d]);
      strays[count] = d;
      count += Number(moved < 0) + Number(moved > PRIORITY_RANGE);
    }
    for (let slot = 0; slot < count; slot++) {
      const stray = position[strays[slot]];
      position[strays[slot]] = band === null ? crossedBound(stray) : mutateAtBoundary(this.#random(), stray, band);
    }
  }
}

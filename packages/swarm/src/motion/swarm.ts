import type { Random } from '@cordon/core';
import { PRIORITY_RANGE } from '../decoding/decoder.ts';
import type { GravityParams } from '../search/params.ts';
import { drawAt, openStream } from './draws.ts';
import { GravityField } from './gravity.ts';
import { Space } from './space.ts';

/** The two things that PGSA adds to GSA. */
export interface Variant {
  /** Null leaves the PSO terms out. */
  readonly memory: { readonly c1: number; readonly c2: number } | null;
  /** 0 clamps a priority to the bound that it crossed, as GSA does. */
  readonly mutationBand: number;
}

/** The agents and how they move. It knows nothing of barriers. */
export class Swarm {
  readonly positions: readonly Float64Array[];
  readonly #space: Space;
  readonly #field: GravityField;
  readonly #fitness: Float64Array;
  readonly #bestFitness: Float64Array;
  /** The agent whose best position is the swarm's. */
  #leader = 0;
  readonly #variant: Variant;
  readonly #random: Random;

  constructor(dimensions: number, params: GravityParams, variant: Variant, random: Random) {
    this.#space = new Space(params.agents, dimensions);
    this.positions = this.#space.positions;
    this.#field = new GravityField(this.#space, params);
    this.#fitness = new Float64Array(params.agents);
    this.#bestFitness = new Float64Array(params.agents).fill(Infinity);
    this.#variant = variant;
    this.#random = random;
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
    this.#space.bestPositions[agent].set(this.positions[agent]);
    if (fitness <= this.#bestFitness[this.#leader]) this.#leader = agent;
  }

  /** Steps 4 to 9 of section 4.7. All the forces are found before any agent moves. */
  move(iteration: number, shouldStop: () => boolean): void {
    const space = this.#space;
    const { memory, mutationBand } = this.#variant;
    this.#field.accelerate(this.#fitness, iteration, this.#random, shouldStop);
    for (let agent = 0; agent < this.positions.length; agent++) {
      this.#redraw();
      space.applyAcceleration(agent);
      if (memory) {
        this.#redraw();
        space.pullTowards(agent, agent, memory.c1);
        this.#redraw();
        space.pullTowards(agent, this.#leader, memory.c2);
      }
      if (mutationBand > 0) this.#redraw();
      space.advance(agent, mutationBand);
    }
  }

  #redraw(): void {
    this.#space.draw(openStream(this.#random));
  }
}

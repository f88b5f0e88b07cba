import type { Random } from '@cordon/core';
import type { GravityParams } from '../search/params.ts';
import { assignMasses, attraction, attractorCount, gravitationalConstant } from './formulas.ts';

/** The pull of the heaviest agents on each of the others: steps 4 to 7 of the paper's section 4.7. */
export class GravityField {
  readonly #positions: readonly Float64Array[];
  readonly #params: GravityParams;
  readonly #masses: Float64Array;
  /** The agents, heaviest first. */
  readonly #ranking: Int32Array;
  #attractors = 0;
  #gravity = 0;

  constructor(positions: readonly Float64Array[], params: GravityParams) {
    this.#positions = positions;
    this.#params = params;
    this.#masses = new Float64Array(positions.length);
    this.#ranking = new Int32Array(positions.length);
  }

  update(fitness: Float64Array, iteration: number): void {
    const { initialGravity, gravityDecay, finalAttractors, maxIterations } = this.#params;
    const progress = iteration / maxIterations;
    this.#gravity = gravitationalConstant(initialGravity, gravityDecay, progress);
    this.#attractors = attractorCount(fitness.length, finalAttractors, progress);
    assignMasses(fitness, this.#masses);
    rankByFitness(fitness, this.#ranking);
  }

  accelerate(agent: number, acceleration: Float64Array, random: Random): void {
    const position = this.#positions[agent];
    acceleration.fill(0);
    for (let rank = 0; rank < this.#attractors; rank++) {
      const other = this.#positions[this.#ranking[rank]];
      let squares = 0;
      for (let d = 0; d < position.length; d++) squares += (other[d] - position[d]) ** 2;
      const mass = this.#masses[this.#ranking[rank]];
      const pull = attraction(random(), this.#gravity, mass, Math.sqrt(squares), this.#params.epsilon);
      for (let d = 0; d < position.length; d++) acceleration[d] += pull * (other[d] - position[d]);
    }
  }
}

/** An insertion sort: stable, so ties keep the agents' order, and it allocates nothing. */
function rankByFitness(fitness: Float64Array, ranking: Int32Array): void {
  for (let agent = 0; agent < fitness.length; agent++) {
    let rank = agent;
    for (; rank > 0 && fitness[ranking[rank - 1]] > fitness[agent]; rank--) ranking[rank] = ranking[rank - 1];
    ranking[rank] = agent;
  }
}

import type { Random } from '@cordon/core';
import type { GravityParams } from '../search/params.ts';
import { drawAt, openStream } from './draws.ts';
import { assignMasses, attraction, attractorCount, gravitationalConstant } from './formulas.ts';
import type { Space } from './space.ts';

/** The pull of the heaviest agents on all the others: steps 4 to 7 of the paper's section 4.7. */
export class GravityField {
  readonly #space: Space;
  readonly #params: GravityParams;
  readonly #masses: Float64Array;
  /** The agents, heaviest first. */
  readonly #ranking: Int32Array;
  readonly #rankOf: Int32Array;

  constructor(space: Space, params: GravityParams) {
    this.#space = space;
    this.#params = params;
    this.#masses = new Float64Array(params.agents);
    this.#ranking = new Int32Array(params.agents);
    this.#rankOf = new Int32Array(params.agents);
  }

  /** Sets every agent's acceleration, unless told to stop first. */
  accelerate(fitness: Float64Array, iteration: number, random: Random, shouldStop: () => boolean): void {
    const { agents, initialGravity, gravityDecay, finalAttractors, maxIterations, epsilon } = this.#params;
    const space = this.#space;
    const masses = this.#masses;
    const ranking = this.#ranking;
    const { distances, pulls } = space;
    const gravity = gravitationalConstant(initialGravity, gravityDecay, iteration / maxIterations);
    const attractors = attractorCount(agents, finalAttractors, iteration / maxIterations);
    assignMasses(fitness, masses);
    rankByFitness(fitness, ranking);

    // Each agent measures only to those heavier than itself, so no pair is measured twice.
    for (let rank = 0; rank < agents; rank++) {
      if (shouldStop()) return;
      this.#rankOf[ranking[rank]] = rank;
      space.setRank(ranking[rank], rank);
      space.measure(ranking[rank], Math.min(rank, attractors));
    }
    for (let agent = 0; agent < agents && !shouldStop(); agent++) {
      const ownRank = this.#rankOf[agent];
      const stream = openStream(random);
      for (let rank = 0; rank < attractors; rank++) {
        const other = ranking[rank];
        const distance = rank < ownRank ? distances[agent][rank] : distances[other][ownRank];
        const isHere = other === agent || distance === 0;
        pulls[rank] = isHere ? 0 : attraction(drawAt(stream, rank), gravity, masses[other], distance, epsilon);
      }
      space.sumPulls(agent, attractors);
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

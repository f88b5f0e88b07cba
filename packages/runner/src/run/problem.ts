import {
  buildGraph,
  type Certificate,
  certificateFaults,
  isFeasible,
  type Scenario,
  type Sensor,
  usableSensors,
} from '@cordon/core';
import { solveExact } from '@cordon/exact';
import { reachableK } from '../assess/fleet.ts';

export interface Optimum {
  readonly mobileCount: number;
  readonly certificate: Certificate;
}

/** A scenario, with what is true of it whichever solver runs. Repeated runs share one, and so find the optimum once. */
export class Problem {
  readonly scenario: Scenario;
  readonly sensors: readonly Sensor[];
  readonly feasible: boolean;
  #optimum: Optimum | undefined;
  #reachableK: number | undefined;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.sensors = usableSensors(scenario);
    this.feasible = isFeasible(scenario, this.sensors.length);
  }

  /** The optimum, its certificate checked. */
  optimum(): Optimum {
    if (this.#optimum) return this.#optimum;
    const graph = buildGraph(this.scenario);
    const { mobileCount, certificate } = solveExact(graph, this.scenario.k);
    const [fault] = certificateFaults(graph, this.scenario.k, certificate, mobileCount);
    if (fault) throw new Error(`The exact solver could not prove its bound, which is a fault in Cordon. ${fault}`);
    return (this.#optimum = { mobileCount, certificate });
  }

  /** The most barriers, up to k, that the fleet can complete. */
  reachableK(): number {
    return (this.#reachableK ??= reachableK(this.scenario, this.scenario.k));
  }
}

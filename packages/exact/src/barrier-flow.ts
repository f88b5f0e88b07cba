import type { BarrierGraph, Certificate } from '@cordon/core';
import { EDGE, Field } from './field.ts';
import { type Links, PathSearch } from './path-search.ts';

/**
 * A least-cost set of barriers, grown by successive shortest paths. Each sensor is split into an entry and an exit.
 * The potentials keep `enter[j] ≤ leave[i] + weight(i, j)` for all pairs, with equality along every link.
 */
export class BarrierFlow {
  /** The mobiles in the set when it had 1, 2, … barriers. */
  readonly costCurve: number[] = [];
  readonly #field: Field;
  readonly #links: Links;
  readonly #search: PathSearch;

  constructor(graph: BarrierGraph) {
    const { size } = graph;
    this.#field = new Field(graph);
    this.#links = { previous: new Int32Array(size), weight: new Int32Array(size), lead: new Int32Array(size) };
    for (let sensor = 0; sensor < size; sensor++) this.#links.previous[sensor] = sensor;
    this.#search = new PathSearch(this.#field, this.#links);
  }

  /** How many more barriers there can be. */
  get room(): number {
    return this.#field.graph.allowDirect ? Infinity : this.#field.size - this.costCurve.length;
  }

  /** The mobiles that the last barrier added. It never falls. */
  get price(): number {
    return this.#search.price;
  }

  /** Adds from one to `most` barriers, all at one price, and returns how many. */
  addBarriers(most: number): number {
    const { allowDirect, directWeight } = this.#field.graph;
    const paths = allowDirect && this.price === directWeight ? 0 : this.#search.augment(most);
    const added = paths > 0 ? paths : most;
    for (let count = 0; count < added; count++) this.costCurve.push((this.costCurve.at(-1) ?? 0) + this.price);
    return added;
  }

  /** Chains of indices into the graph, then an empty one for each direct barrier. */
  barriers(): number[][] {
    const { size, tree } = this.#field;
    const { previous } = this.#links;
    const next = new Int32Array(size).fill(EDGE);
    const firsts: number[] = [];
    for (let sensor = 0; sensor < size; sensor++) {
      if (previous[sensor] === EDGE) firsts.push(sensor);
      else next[previous[sensor]] = sensor;
    }
    return Array.from({ length: this.costCurve.length }, (_, barrier) => {
      const chain: number[] = [];
      for (let sensor = firsts[barrier] ?? EDGE; sensor !== EDGE; sensor = next[sensor]) chain.push(tree.index[sensor]);
      return chain;
    });
  }

  certificate(): Certificate {
    const { size, tree, rightWeight } = this.#field;
    const { previous, weight, lead } = this.#links;
    const { price } = this;
    const enter = new Int32Array(size);
    const leave = new Int32Array(size);
    // An exit's potential follows from its link: to the right edge, unless some entry claims it.
    for (let exit = 0; exit < size; exit++) leave[tree.index[exit]] = price - rightWeight[exit];
    for (let entry = 0; entry < size; entry++) {
      enter[tree.index[entry]] = price + lead[entry];
      if (previous[entry] !== EDGE) leave[tree.index[previous[entry]]] = price + lead[entry] - weight[entry];
    }
    return { barrierCost: price, enter, leave };
  }
}

import type { BarrierGraph } from '@cordon/core';
import type { ModelData } from 'highs';

/**
 * The paper's 0-1 programme (2) to (6), as layers of flow. With a layer per barrier it is the paper's own; with one
 * layer that carries all k barriers, its matrix is totally unimodular. Constraint (6) holds already, since the graph
 * has only usable sensors.
 *
 * Index n stands for the left edge as a tail and for the right edge as a head, so a layer's variables form an
 * (n + 1) × (n + 1) matrix whose corner is the direct barrier. The rest of its diagonal is fixed at 0.
 */
export class Programme {
  readonly #graph: BarrierGraph;
  readonly #layers: number;
  readonly #barriersPerLayer: number;

  constructor(graph: BarrierGraph, k: number, layers: number) {
    this.#graph = graph;
    this.#layers = layers;
    this.#barriersPerLayer = k / layers;
  }

  static variableCount(graph: BarrierGraph, layers: number): number {
    return layers * (graph.size + 1) ** 2;
  }

  /** The relaxation: nothing here says that the variables are whole. */
  model(): ModelData {
    const { size: edge, allowDirect } = this.#graph;
    const numCols = Programme.variableCount(this.#graph, this.#layers);
    // Each layer has a balance row per sensor and one for the left edge. Then each sensor has a row for its one use.
    const firstUseRow = this.#layers * (edge + 1);
    const numRows = firstUseRow + edge;
    const rowLower = new Float64Array(numRows);
    const rowUpper = new Float64Array(numRows).fill(1, firstUseRow);
    const colCost = new Float64Array(numCols);
    const colUpper = new Float64Array(numCols);
    const starts = new Int32Array(numCols + 1);
    const indices = new Int32Array(3 * numCols);
    const values = new Float64Array(3 * numCols);
    let entries = 0;
    const enter = (row: number, value: number): void => {
      indices[entries] = row;
      values[entries++] = value;
    };

    for (let layer = 0; layer < this.#layers; layer++) {
      const firstRow = layer * (edge + 1);
      rowLower[firstRow + edge] = rowUpper[firstRow + edge] = this.#barriersPerLayer;
      for (let from = 0; from <= edge; from++) {
        for (let to = 0; to <= edge; to++) {
          const column = this.#column(layer, from, to);
          if (from !== to || (to === edge && allowDirect)) {
            colCost[column] = this.#weight(from, to);
            colUpper[column] = from === to ? this.#barriersPerLayer : 1;
            enter(firstRow + from, 1);
            if (to !== edge) {
              enter(firstRow + to, -1);
              enter(firstUseRow + to, 1);
            }
          }
          starts[column + 1] = entries;
        }
      }
    }
    return {
      numCols,
      numRows,
      colCost,
      colLower: new Float64Array(numCols),
      colUpper,
      rowLower,
      rowUpper,
      matrix: {
        format: 'csc',
        numCols,
        numRows,
        starts,
        indices: indices.subarray(0, entries),
        values: values.subarray(0, entries),
      },
    };
  }

  /** Follows a whole-numbered solution from the left edge. Loops that never meet an edge are left out. */
  barriers(solution: Float64Array): number[][] {
    const edge = this.#graph.size;
    const barriers: number[][] = [];
    for (let layer = 0; layer < this.#layers; layer++) {
      const headsOf = (from: number): Float64Array =>
        solution.subarray(this.#column(layer, from, 0), this.#column(layer, from, edge) + 1);
      for (const [first, flow] of headsOf(edge).entries()) {
        for (let unit = 0; unit < Math.round(flow); unit++) {
          const chain: number[] = [];
          for (let at = first; at !== edge; at = headsOf(at).findIndex((value) => value > 0.5)) chain.push(at);
          barriers.push(chain);
        }
      }
    }
    return barriers;
  }

  #column(layer: number, from: number, to: number): number {
    const side = this.#graph.size + 1;
    return (layer * side + from) * side + to;
  }

  #weight(from: number, to: number): number {
    const graph = this.#graph;
    if (from === graph.size) return to === graph.size ? graph.directWeight : graph.leftWeight(to);
    return to === graph.size ? graph.rightWeight(from) : graph.weight(from, to);
  }
}

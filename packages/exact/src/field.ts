import { type BarrierGraph, buildKdTree, gapBetween, type KdTree, mobilesFor, TOUCH_TOLERANCE } from '@cordon/core';

/** Stands for the belt's left or right edge where a sensor is expected. */
export const EDGE = -1;

/** Above every price, and still a small integer to the engine. */
export const NEVER = 2 ** 30 - 1;

/** A leaf's sensors must fit in the bits of one mask. */
export const LEAF_SIZE = 16;

/** Many times the relative error of the few operations that make up a bound. */
const ROUNDING = 2 ** -46;

/** The distance between two intervals. It has no branches, since these would be taken at random. */
export function separation(low: number, high: number, otherLow: number, otherHigh: number): number {
  const before = otherLow - high;
  const after = low - otherHigh;
  return (before + Math.abs(before) + (after + Math.abs(after))) / 2;
}

/** The barrier graph laid out in a k-d tree. Throughout the solver a sensor goes by its slot in that tree. */
export class Field {
  readonly graph: BarrierGraph;
  readonly size: number;
  readonly tree: KdTree;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  readonly leafOf: Int32Array;
  readonly rightWeight: Int32Array;
  readonly mobileRadius: number;
  /** For bounds, which count in fractions of a mobile: each radius, rounded up, */
  readonly span: Float64Array;
  readonly mobilesPerMetre: number;
  /** and what to take off a bound, so that neither tolerance nor rounding lifts it above a true weight. */
  readonly slack: number;
  /** No barrier's price is higher: at worst, it is made by cutting another in two and joining both ends to an edge. */
  readonly highestPrice: number;

  constructor(graph: BarrierGraph) {
    const tree = buildKdTree(graph.x, graph.y, LEAF_SIZE);
    this.graph = graph;
    this.size = graph.size;
    this.tree = tree;
    this.x = tree.x;
    this.y = tree.y;
    this.radius = new Float64Array(graph.size);
    this.leafOf = new Int32Array(graph.size);
    this.rightWeight = new Int32Array(graph.size);
    this.mobileRadius = graph.mobileRadius;
    this.highestPrice = (graph.allowDirect ? 1 : 2) * graph.directWeight;
    this.span = new Float64Array(graph.size);
    this.mobilesPerMetre = 1 / (2 * graph.mobileRadius);
    this.slack = TOUCH_TOLERANCE + ROUNDING * (graph.directWeight + 1);
    for (let leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) this.#fillLeaf(leaf);
  }

  weight(i: number, j: number): number {
    const { x, y, radius } = this;
    return mobilesFor(gapBetween(x[i] - x[j], y[i] - y[j], radius[i], radius[j]), this.mobileRadius);
  }

  leftWeight(i: number): number {
    return mobilesFor(this.x[i] - this.radius[i], this.mobileRadius);
  }

  /** The longer side of a node's box. */
  extentOf(node: number): number {
    const { box } = this.tree;
    return Math.max(box[4 * node + 2] - box[4 * node], box[4 * node + 3] - box[4 * node + 1]);
  }

  #fillLeaf(leaf: number): void {
    const { tree, graph } = this;
    for (let slot = tree.start[leaf]; slot < tree.end[leaf]; slot++) {
      this.radius[slot] = graph.radius[tree.index[slot]];
      this.rightWeight[slot] = mobilesFor(graph.length - this.x[slot] - this.radius[slot], this.mobileRadius);
      this.span[slot] = this.radius[slot] * this.mobilesPerMetre * (1 + ROUNDING);
      this.leafOf[slot] = leaf;
    }
  }
}

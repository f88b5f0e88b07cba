import { buildKdTree, distance, type KdTree } from '@cordon/core';

/**
 * One side of the problem: the targets or the mobiles. Two points may be paired when their distance is within the
 * reach of both, so the algorithms need not know which side is which.
 */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly reach: Float64Array;
}

/** Stands where a point has no partner. */
export const NONE = -1;

export function createPoints(size: number): Points {
  return { x: new Float64Array(size), y: new Float64Array(size), reach: new Float64Array(size) };
}

/** The points at these indices, with no reach beyond `limit`. */
export function selectPoints(points: Points, indices: Int32Array, limit = Infinity): Points {
  const selected = createPoints(indices.length);
  for (let at = 0; at < indices.length; at++) {
    selected.x[at] = points.x[indices[at]];
    selected.y[at] = points.y[indices[at]];
    selected.reach[at] = Math.min(points.reach[indices[at]], limit);
  }
  return selected;
}

/** Points in a k-d tree, by slot. */
export interface PointTree extends KdTree, Points {
  /** By node: the greatest reach of its points. */
  readonly nodeReach: Float64Array;
}

export function buildPointTree(points: Points): PointTree {
  const tree = buildKdTree(points.x, points.y);
  const reach = new Float64Array(tree.index.length);
  const nodeReach = new Float64Array(2 * tree.firstLeaf);
  for (let leaf = tree.firstLeaf; leaf < nodeReach.length; leaf++) {
    for (let slot = tree.start[leaf]; slot < tree.end[leaf]; slot++) {
      reach[slot] = points.reach[tree.index[slot]];
      nodeReach[leaf] = Math.max(nodeReach[leaf], reach[slot]);
    }
  }
  for (let node = tree.firstLeaf - 1; node > 0; node--) {
    nodeReach[node] = Math.max(nodeReach[2 * node], nodeReach[2 * node + 1]);
  }
  return { ...tree, reach, nodeReach };
}

/** Never more than the distance to any point of the node, rounding included. */
export function distanceToNode(box: Float64Array, node: number, x: number, y: number): number {
  const at = 4 * node;
  const dx = x < box[at] ? box[at] - x : x > box[at + 2] ? x - box[at + 2] : 0;
  const dy = y < box[at + 1] ? box[at + 1] - y : y > box[at + 3] ? y - box[at + 3] : 0;
  return distance(dx, dy);
}

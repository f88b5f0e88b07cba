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

/** No pair of a point from each side is longer than this. Neither side may be empty. */
export function longestPossiblePair(side: Points, other: Points): number {
  const span = (a: Float64Array, b: Float64Array): number => Math.max(greatest(a) - least(b), greatest(b) - least(a));
  return Math.min(distance(span(side.x, other.x), span(side.y, other.y)), greatest(side.reach), greatest(other.reach));
}

function least(values: Float64Array): number {
  return values.reduce((a, b) => Math.min(a, b));
}

function greatest(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b));
}

/** Points in a k-d tree, by slot. */
export interface PointTree extends KdTree, Points {
  /** By node: the greatest reach of its points. */
  readonly nodeReach: Float64Array;
}

export function buildPointTree(points: Points): PointTree {
  const tree = buildKdTree(points.x, points.y);
  orderDepotsByReach(tree, points.reach, 1);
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

/** Where all of a node's points coincide, lets its children split them by reach, so that a search can still prune. */
function orderDepotsByReach(tree: KdTree, reach: Float64Array, node: number): void {
  const { box, index, start, end, firstLeaf } = tree;
  if (node >= firstLeaf) return;
  if (box[4 * node] === box[4 * node + 2] && box[4 * node + 1] === box[4 * node + 3]) {
    index.subarray(start[node], end[node]).sort((a, b) => reach[a] - reach[b] || a - b);
  } else {
    orderDepotsByReach(tree, reach, 2 * node);
    orderDepotsByReach(tree, reach, 2 * node + 1);
  }
}

/** Never more than the distance to any point of the node, rounding included. */
export function distanceToNode(box: Float64Array, node: number, x: number, y: number): number {
  const at = 4 * node;
  const dx = x < box[at] ? box[at] - x : x > box[at + 2] ? x - box[at + 2] : 0;
  const dy = y < box[at + 1] ? box[at + 1] - y : y > box[at + 3] ? y - box[at + 3] : 0;
  return distance(dx, dy);
}

import { distance } from '@cordon/core';
import { distanceToNode, NONE, type PointTree } from '../points.ts';

/** Points that each carry a rank, searchable for one that is within reach and ranks high enough. */
export class RankedTree {
  /** By slot. */
  readonly rank: Int32Array;
  readonly #tree: PointTree;
  /** By node: the highest rank of its points. */
  readonly #highest: Int32Array;
  readonly #leafOf: Int32Array;
  readonly #stack = new Int32Array(64);

  constructor(tree: PointTree, rank: number) {
    this.#tree = tree;
    this.rank = new Int32Array(tree.index.length).fill(rank);
    this.#highest = new Int32Array(2 * tree.firstLeaf).fill(rank);
    this.#leafOf = new Int32Array(tree.index.length);
    for (let leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) {
      this.#leafOf.fill(leaf, tree.start[leaf], tree.end[leaf]);
    }
  }

  setRank(slot: number, rank: number): void {
    const highest = this.#highest;
    const { start, end } = this.#tree;
    let node = this.#leafOf[slot];
    this.rank[slot] = rank;
    for (let other = start[node]; other < end[node] && rank < highest[node]; other++) {
      rank = Math.max(rank, this.rank[other]);
    }
    for (; node > 0 && highest[node] !== rank; node >>= 1) {
      highest[node] = rank;
      rank = Math.max(rank, highest[node ^ 1]);
    }
  }

  /** The slot of a point of at least this rank that can be paired with (x, y), or NONE. Near ones are tried first. */
  find(x: number, y: number, reach: number, leastRank: number): number {
    const { firstLeaf, box, nodeReach } = this.#tree;
    const highest = this.#highest;
    const stack = this.#stack;
    let height = 0;
    if (highest[1] >= leastRank) stack[height++] = 1;
    while (height > 0) {
      const node = stack[--height];
      if (node >= firstLeaf) {
        const slot = this.#findInLeaf(node, x, y, reach, leastRank);
        if (slot !== NONE) return slot;
        continue;
      }
      const left = 2 * node;
      const right = left + 1;
      const toLeft = highest[left] >= leastRank ? distanceToNode(box, left, x, y) : NaN;
      const toRight = highest[right] >= leastRank ? distanceToNode(box, right, x, y) : NaN;
      const tryLeft = toLeft <= reach && toLeft <= nodeReach[left];
      const tryRight = toRight <= reach && toRight <= nodeReach[right];
      if (tryLeft && tryRight) {
        stack[height++] = toLeft <= toRight ? right : left;
        stack[height++] = toLeft <= toRight ? left : right;
      } else if (tryLeft || tryRight) {
        stack[height++] = tryLeft ? left : right;
      }
    }
    return NONE;
  }

  #findInLeaf(leaf: number, x: number, y: number, reach: number, leastRank: number): number {
    const tree = this.#tree;
    let nearest = NONE;
    for (let slot = tree.start[leaf]; slot < tree.end[leaf]; slot++) {
      if (this.rank[slot] < leastRank) continue;
      const metres = distance(tree.x[slot] - x, tree.y[slot] - y);
      if (metres > reach || metres > tree.reach[slot]) continue;
      nearest = slot;
      reach = metres;
    }
    return nearest;
  }
}

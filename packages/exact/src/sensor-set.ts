import type { Field } from './field.ts';

/** A node's summary is a row of numbers. Unpack these where they are used: the engine does not fold imported constants. */
export const SUMMARY = {
  ROW: 8,
  /** First, the box around its members. */
  MIN_X: 0,
  MIN_Y: 1,
  MAX_X: 2,
  MAX_Y: 3,
  /** Then the greatest, over its members, of a member's worth, */
  WORTH: 4,
  /** of its worth plus its radius in mobiles, */
  WORTH_AT_RIM: 5,
  /** and of that, plus (for an exit) or less (for an entry) its x in mobiles. An empty node has −∞ for all three. */
  WORTH_ALONG: 6,
} as const;

const { ROW, MIN_X, MIN_Y, MAX_X, MAX_Y, WORTH, WORTH_AT_RIM, WORTH_ALONG } = SUMMARY;

/** The place of a mask's lowest set bit. */
export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/**
 * A changing set of entries, or of exits, summarised for each node of the tree. An edge comes into use at the price
 * `weight − worth(exit) − worth(entry)`: an entry is worth its lead, and an exit minus its `leave`.
 */
export class SensorSet {
  /** By leaf: one bit for each sensor. */
  readonly members: Int32Array;
  /** By node: a row, to be read after `refresh`. */
  readonly summary: Float64Array;
  /** By node. The ancestors of a stale node are stale. */
  readonly #stale: Uint8Array;
  readonly #field: Field;
  readonly #potential: Int32Array;
  readonly #sign: number;

  constructor(field: Field, side: 'entries' | 'exits', potential: Int32Array) {
    const nodes = 2 * field.tree.firstLeaf;
    this.members = new Int32Array(nodes);
    this.summary = new Float64Array(ROW * nodes);
    this.#stale = new Uint8Array(nodes);
    this.#field = field;
    this.#potential = potential;
    this.#sign = side === 'entries' ? 1 : -1;
  }

  clear(): void {
    this.members.fill(0);
    this.#stale.fill(1);
  }

  fill(): void {
    const { firstLeaf, start, end } = this.#field.tree;
    for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) this.members[leaf] = (1 << (end[leaf] - start[leaf])) - 1;
    this.#stale.fill(1);
  }

  add(sensor: number): void {
    const leaf = this.#field.leafOf[sensor];
    this.#setMembers(leaf, this.members[leaf] | (1 << (sensor - this.#field.tree.start[leaf])));
  }

  delete(sensor: number): void {
    const leaf = this.#field.leafOf[sensor];
    this.#setMembers(leaf, this.members[leaf] & ~(1 << (sensor - this.#field.tree.start[leaf])));
  }

  /** Adds those of another set's members that lie under a node. */
  include(other: SensorSet, node: number): void {
    if (node < this.#field.tree.firstLeaf) {
      this.include(other, 2 * node);
      this.include(other, 2 * node + 1);
    } else if (other.members[node] !== 0) {
      this.#setMembers(node, this.members[node] | other.members[node]);
    }
  }

  /** Removes the members under a node: all, or those that pass the test. */
  deleteUnder(node: number, test?: (sensor: number) => boolean): void {
    const { firstLeaf, start } = this.#field.tree;
    if (node < firstLeaf) {
      this.deleteUnder(2 * node, test);
      this.deleteUnder(2 * node + 1, test);
    } else if (test) {
      for (let mask = this.members[node]; mask !== 0; mask &= mask - 1) {
        if (test(start[node] + lowestBit(mask))) this.delete(start[node] + lowestBit(mask));
      }
    } else if (this.members[node] !== 0) {
      this.#setMembers(node, 0);
    }
  }

  #setMembers(leaf: number, mask: number): void {
    const stale = this.#stale;
    this.members[leaf] = mask;
    for (let node = leaf; stale[node] === 0; node >>= 1) stale[node] = 1;
  }

  /** Brings the node's summary up to date, and tells whether it has any member. */
  refresh(node: number): boolean {
    if (this.#stale[node] === 1) {
      this.#stale[node] = 0;
      if (node < this.#field.tree.firstLeaf) this.#mergeChildren(node);
      else this.#summariseLeaf(node);
    }
    return this.summary[ROW * node + WORTH] !== -Infinity;
  }

  #mergeChildren(node: number): void {
    this.refresh(2 * node);
    this.refresh(2 * node + 1);
    const { summary } = this;
    const row = ROW * node;
    // The comparison picks a row by arithmetic, since a branch here would be taken at random.
    for (let column = MIN_X; column < MAX_X; column++) {
      const at = 2 * row + column;
      summary[row + column] = summary[at + ROW * +(summary[at + ROW] < summary[at])];
    }
    for (let column = MAX_X; column <= WORTH_ALONG; column++) {
      const at = 2 * row + column;
      summary[row + column] = summary[at + ROW * +(summary[at + ROW] > summary[at])];
    }
  }

  #summariseLeaf(leaf: number): void {
    const { x, y, span, mobilesPerMetre, tree } = this.#field;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    let most = -Infinity;
    let mostAtRim = -Infinity;
    let mostAlong = -Infinity;
    for (let mask = this.members[leaf]; mask !== 0; mask &= mask - 1) {
      const sensor = tree.start[leaf] + lowestBit(mask);
      const worth = (this.#sign * this.#potential[sensor]) | 0;
      const atRim = worth + span[sensor];
      const along = atRim - this.#sign * x[sensor] * mobilesPerMetre;
      if (x[sensor] < minX) minX = x[sensor];
      if (y[sensor] < minY) minY = y[sensor];
      if (x[sensor] > maxX) maxX = x[sensor];
      if (y[sensor] > maxY) maxY = y[sensor];
      if (worth > most) most = worth;
      if (atRim > mostAtRim) mostAtRim = atRim;
      if (along > mostAlong) mostAlong = along;
    }
    const { summary } = this;
    const row = ROW * leaf;
    summary[row + MIN_X] = minX;
    summary[row + MIN_Y] = minY;
    summary[row + MAX_X] = maxX;
    summary[row + MAX_Y] = maxY;
    summary[row + WORTH] = most;
    summary[row + WORTH_AT_RIM] = mostAtRim;
    summary[row + WORTH_ALONG] = mostAlong;
  }
}

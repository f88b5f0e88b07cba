import { distance } from '@cordon/core';
import { buildPointTree, NONE, type Points, type PointTree } from '../points.ts';
import { RankedTree } from './ranked-tree.ts';

// A column's rank. Between SPENT and UNSEEN lie the depths 1, 2, … at which a round's search met it.
const SPENT = 0;
const UNSEEN = 2 ** 30;
const FREE = UNSEEN + 1;

/**
 * A largest set of pairs of a row and a column, whatever their total length. It grows in rounds, after Hopcroft and
 * Karp, but asks a k-d tree for neighbours, so a round meets each column once however many pairs are possible.
 */
export class Matching {
  size = 0;
  readonly rows: Points;
  /** Columns are known by their slots in this tree. */
  readonly columns: PointTree;
  readonly columnOf: Int32Array;
  readonly #rowOf: Int32Array;
  readonly #ranks: RankedTree;
  readonly #queue: Int32Array;
  readonly #path: Int32Array;
  /** The columns whose rank this round has lowered. */
  readonly #seen: number[] = [];
  #crowdedCount = 0;
  #limit = Infinity;

  constructor(rows: Points, columns: Points) {
    this.rows = rows;
    this.columns = buildPointTree(columns);
    this.columnOf = new Int32Array(rows.x.length).fill(NONE);
    this.#rowOf = new Int32Array(columns.x.length).fill(NONE);
    this.#ranks = new RankedTree(this.columns, FREE);
    this.#queue = new Int32Array(rows.x.length);
    this.#path = new Int32Array(rows.x.length);
  }

  /** Becomes a largest matching among those with no pair longer than `limit`, keeping what it can of the present one. */
  maximise(limit: number): void {
    this.#limit = limit;
    const unpaired: number[] = [];
    for (let row = 0; row < this.columnOf.length; row++) {
      if (this.lengthAt(row) > limit) this.#unpair(row);
      if (this.columnOf[row] === NONE) unpaired.push(row);
    }
    for (let roots = unpaired; ; roots = roots.filter((row) => this.columnOf[row] === NONE)) {
      const canGrow = this.#layOutDepths(roots);
      if (canGrow) for (const root of roots) this.#augmentFrom(root);
      for (const column of this.#seen) this.#ranks.setRank(column, UNSEEN);
      this.#seen.length = 0;
      if (!canGrow) return;
    }
  }

  /** The rows that some largest matching leaves out. They outnumber the columns within their reach. */
  crowdedRows(): Int32Array {
    return this.#queue.subarray(0, this.#crowdedCount);
  }

  /** The length of this row's pair, or 0 if it has none. */
  lengthAt(row: number): number {
    const column = this.columnOf[row];
    if (column === NONE) return 0;
    return distance(this.columns.x[column] - this.rows.x[row], this.columns.y[column] - this.rows.y[row]);
  }

  /** Breadth first from the unpaired rows, as far as the rows that reach a free column. Says whether there are any. */
  #layOutDepths(roots: readonly number[]): boolean {
    const queue = this.#queue;
    queue.set(roots);
    let tail = roots.length;
    let canGrow = false;
    for (let head = 0; head < tail; head++) {
      const row = queue[head];
      if (this.#find(row, FREE) !== NONE) {
        canGrow = true;
        continue;
      }
      const depth = head < roots.length ? 1 : this.#ranks.rank[this.columnOf[row]] + 1;
      for (let column = this.#find(row, UNSEEN); column !== NONE; column = this.#find(row, UNSEEN)) {
        this.#lower(column, depth);
        queue[tail++] = this.#rowOf[column];
      }
    }
    this.#crowdedCount = tail;
    return canGrow;
  }

  /** Depth first, to ever deeper columns that no other path of this round has tried, until one is free. */
  #augmentFrom(root: number): void {
    const path = this.#path;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const free = this.#find(path[depth], FREE);
      if (free !== NONE) return this.#shiftAlongPath(depth, free);
      const column = this.#find(path[depth], depth + 1);
      if (column === NONE) {
        depth--;
      } else {
        this.#lower(column, SPENT);
        path[++depth] = this.#rowOf[column];
      }
    }
  }

  /** The last row of the path takes the free column, and each other row takes the column of the next. */
  #shiftAlongPath(depth: number, column: number): void {
    this.#lower(column, SPENT);
    this.size++;
    for (; depth >= 0; depth--) {
      const row = this.#path[depth];
      const vacated = this.columnOf[row];
      this.columnOf[row] = column;
      this.#rowOf[column] = row;
      column = vacated;
    }
  }

  #unpair(row: number): void {
    this.#ranks.setRank(this.columnOf[row], FREE);
    this.columnOf[row] = NONE;
    this.size--;
  }

  #lower(column: number, rank: number): void {
    if (this.#ranks.rank[column] >= UNSEEN) this.#seen.push(column);
    this.#ranks.setRank(column, rank);
  }

  #find(row: number, leastRank: number): number {
    const { x, y, reach } = this.rows;
    return this.#ranks.find(x[row], y[row], Math.min(reach[row], this.#limit), leastRank);
  }
}

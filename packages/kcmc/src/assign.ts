import type { RelocationObjective } from '@cordon/core';
import { assignByAuction } from './auction/auction.ts';
import { minimiseLongest } from './matching/bottleneck.ts';
import { Matching } from './matching/matching.ts';
import { NONE, type Points, selectPoints } from './points.ts';

/** Each row's column, or NONE: as many pairs as can be, and of all such sets the best. Rows must not outnumber columns. */
export function assign(rows: Points, columns: Points, objective: RelocationObjective): Int32Array {
  if (objective === 'total' && reachesEverywhere(rows, columns)) return assignByAuction(rows, columns);

  const matching = new Matching(rows, columns);
  matching.maximise(Infinity);
  const limit = objective === 'max' ? minimiseLongest(matching) : Infinity;

  // Dulmage and Mendelsohn: every largest matching gives each column that a crowded row reaches to a crowded row, and
  // each other row one of the other columns. So there are two auctions, and in both every bidder can be served.
  const isCrowded = new Uint8Array(rows.x.length);
  const isContested = new Uint8Array(columns.x.length);
  for (const row of matching.crowdedRows()) {
    isCrowded[row] = 1;
    if (matching.columnOf[row] !== NONE) isContested[matching.columns.index[matching.columnOf[row]]] = 1;
  }
  const [otherRows, crowdedRows] = partition(isCrowded);
  const [otherColumns, contestedColumns] = partition(isContested);

  const columnOf = new Int32Array(rows.x.length).fill(NONE);
  assignByAuction(selectPoints(columns, contestedColumns, limit), selectPoints(rows, crowdedRows)).forEach(
    (won, bidder) => (columnOf[crowdedRows[won]] = contestedColumns[bidder]),
  );
  assignByAuction(selectPoints(rows, otherRows, limit), selectPoints(columns, otherColumns)).forEach(
    (won, bidder) => (columnOf[otherRows[bidder]] = otherColumns[won]),
  );
  return columnOf;
}

/** How many pairs `assign` makes. */
export function countPairs(rows: Points, columns: Points): number {
  if (reachesEverywhere(rows, columns)) return rows.x.length;
  const matching = new Matching(rows, columns);
  matching.maximise(Infinity);
  return matching.size;
}

function reachesEverywhere(...sides: Points[]): boolean {
  return sides.every((side) => side.reach.every((reach) => reach === Infinity));
}

/** The indices of the zeros, and those of the ones. */
function partition(flags: Uint8Array): [Int32Array, Int32Array] {
  const indices = new Int32Array(flags.length);
  let zeros = 0;
  let firstOne = flags.length;
  for (let index = 0; index < flags.length; index++) indices[flags[index] ? --firstOne : zeros++] = index;
  return [indices.subarray(0, zeros), indices.subarray(zeros)];
}

import type { Matching } from './matching.ts';

/** Shortens the longest pair of a largest matching as far as it can go at that size, and returns its length. */
export function minimiseLongest(matching: Matching): number {
  const { size } = matching;
  let tooShort = 0;
  let enough = longestPair(matching);
  // Every other trial asks for any gain at all, which ends the search as soon as `enough` is the answer.
  for (let trial = 0; enough > 0 && tooShort < justBelow(enough); trial++) {
    const limit = trial % 2 === 0 ? Math.min((tooShort + enough) / 2, justBelow(enough)) : justBelow(enough);
    matching.maximise(limit);
    if (matching.size === size) enough = longestPair(matching);
    else tooShort = limit;
  }
  matching.maximise(enough);
  return enough;
}

function longestPair(matching: Matching): number {
  let longest = 0;
  for (let row = 0; row < matching.columnOf.length; row++) longest = Math.max(longest, matching.lengthAt(row));
  return longest;
}

/** The greatest double below a positive distance. */
function justBelow(metres: number): number {
  return metres * (1 - Number.EPSILON / 2);
}

import { NONE, type Points, selectPoints } from '../points.ts';

/** Points that share a position and a reach, such as the mobiles of a depot, are interchangeable: they form one site. */
export interface Sites extends Points {
  /** By site: how many points it has. */
  readonly count: Int32Array;
  /** By site: one of its points. `next` leads to the others, and then to NONE. */
  readonly first: Int32Array;
  readonly next: Int32Array;
}

export function groupIntoSites(points: Points): Sites {
  const { x, y, reach } = points;
  const words = [x, y, reach].map(({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, 2 * length));
  const first = new Int32Array(x.length);
  const count = new Int32Array(x.length);
  const next = new Int32Array(x.length);
  // A hash table with linear probing, at most half full. A Map would need a string for each point.
  const table = new Int32Array(2 ** (33 - Math.clz32(x.length))).fill(NONE);
  const mask = table.length - 1;
  let size = 0;

  for (let point = 0; point < x.length; point++) {
    let cell = hash(words, point) & mask;
    for (; table[cell] !== NONE; cell = (cell + 1) & mask) {
      const other = first[table[cell]];
      if (x[other] === x[point] && y[other] === y[point] && reach[other] === reach[point]) break;
    }
    if (table[cell] === NONE) table[cell] = size++;
    const site = table[cell];
    next[point] = count[site]++ === 0 ? NONE : first[site];
    first[site] = point;
  }
  const firsts = first.subarray(0, size);
  return { ...selectPoints(points, firsts), count: count.subarray(0, size), first: firsts, next };
}

function hash(words: readonly Int32Array[], point: number): number {
  let bits = 0;
  for (const word of words) {
    bits = Math.imul(bits ^ word[2 * point], 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 15) ^ word[2 * point + 1], 0x85ebca6b);
    bits ^= bits >>> 15;
  }
  return bits;
}

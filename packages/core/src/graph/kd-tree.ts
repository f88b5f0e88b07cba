/**
 * A balanced k-d tree in typed arrays. Node 1 is the root, node n has children 2n and 2n + 1, and the nodes from
 * `firstLeaf` to 2 · `firstLeaf` − 1 are the leaves. Points are stored by slot, so that those of a node lie together.
 */
export interface KdTree {
  readonly firstLeaf: number;
  /** By slot: the point's index in the input, and its coordinates. */
  readonly index: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** By node: its slots are start ≤ slot < end. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Four numbers per node: the least x, least y, greatest x and greatest y of its points. */
  readonly box: Float64Array;
}

export function buildKdTree(xs: Float64Array, ys: Float64Array, leafSize = 16): KdTree {
  const size = xs.length;
  let firstLeaf = 1;
  while (firstLeaf * leafSize < size) firstLeaf *= 2;
  const index = new Int32Array(size);
  for (let slot = 0; slot < size; slot++) index[slot] = slot;
  const x = xs.slice();
  const y = ys.slice();
  const start = new Int32Array(2 * firstLeaf);
  const end = new Int32Array(2 * firstLeaf);
  const box = new Float64Array(8 * firstLeaf);

  end[1] = size;
  for (let node = 1; node < 2 * firstLeaf; node++) {
    const at = 4 * node;
    measureBox(x, y, start[node], end[node], box, at);
    if (node >= firstLeaf) continue;
    const middle = (start[node] + end[node]) >> 1;
    const wide = box[at + 2] - box[at] >= box[at + 3] - box[at + 1];
    selectMedian(wide ? x : y, wide ? y : x, index, start[node], end[node] - 1, middle);
    start[2 * node] = start[node];
    end[2 * node] = start[2 * node + 1] = middle;
    end[2 * node + 1] = end[node];
  }
  return { firstLeaf, index, x, y, start, end, box };
}

/** Nothing follows the loop: the engine would compile it during the root's, and then bail out there for every node. */
function measureBox(x: Float64Array, y: Float64Array, start: number, end: number, box: Float64Array, at: number): void {
  box[at] = box[at + 1] = Infinity;
  box[at + 2] = box[at + 3] = -Infinity;
  for (let slot = start; slot < end; slot++) {
    const atX = x[slot];
    const atY = y[slot];
    if (atX < box[at]) box[at] = atX;
    if (atY < box[at + 1]) box[at + 1] = atY;
    if (atX > box[at + 2]) box[at + 2] = atX;
    if (atY > box[at + 3]) box[at + 3] = atY;
  }
}

/** Hoare's selection: afterwards no key before `middle` is greater than one from it on. Equal keys split evenly. */
function selectMedian(
  key: Float64Array,
  other: Float64Array,
  index: Int32Array,
  low: number,
  high: number,
  middle: number,
): void {
  // A pseudo-random pivot, so that sorted or mirrored input is no worse than any other.
  let draw = high;
  while (low < high) {
    draw = (Math.imul(draw, 1664525) + 1013904223) | 0;
    const pivot = key[low + ((draw >>> 4) % (high - low + 1))];
    let i = low;
    let j = high;
    while (i <= j) {
      while (key[i] < pivot) i++;
      while (key[j] > pivot) j--;
      if (i <= j) swap(key, other, index, i++, j--);
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}

function swap(key: Float64Array, other: Float64Array, index: Int32Array, i: number, j: number): void {
  const heldKey = key[i];
  const heldOther = other[i];
  const heldIndex = index[i];
  key[i] = key[j];
  other[i] = other[j];
  index[i] = index[j];
  key[j] = heldKey;
  other[j] = heldOther;
  index[j] = heldIndex;
}

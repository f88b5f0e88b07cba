import type { BarrierGraph } from '../graph/barrier-graph.ts';
import { buildKdTree, type KdTree } from '../graph/kd-tree.ts';
import { distance, gapBetween, mobilesFor, TOUCH_TOLERANCE } from '../graph/mobiles-for.ts';
import type { Certificate } from '../plan/result.ts';

/** Many times the relative error of the few operations that make up a bound. */
const ROUNDING = 2 ** -46;

/**
 * How high `enter`, or `−leave`, stands among a node's sensors: as it is, with the radius added, and with the radius
 * added and the sensor moved back to x = 0. Lengths count in mobiles, and each figure is rounded up.
 */
interface Peaks {
  readonly plain: Float64Array;
  readonly atRim: Float64Array;
  readonly atLeftEdge: Float64Array;
}

/**
 * Looks for sensors i ≠ j with `enter[j] > leave[i] + weight(i, j)`, over pairs of nodes of a k-d tree of its own. Two
 * nodes are cleared together when a lower bound on their weights suffices. Any other pair is judged by its true weight.
 */
export class PairCheck {
  readonly #mobileRadius: number;
  readonly #mobilesPerMetre: number;
  readonly #tree: KdTree;
  /** By slot. */
  readonly #radius: Float64Array;
  readonly #enter: Float64Array;
  readonly #leave: Float64Array;
  readonly #enterPeaks: Peaks;
  readonly #leavePeaks: Peaks;

  constructor(graph: BarrierGraph, { enter, leave }: Certificate) {
    this.#mobileRadius = graph.mobileRadius;
    this.#mobilesPerMetre = 1 / (2 * graph.mobileRadius);
    this.#tree = buildKdTree(graph.x, graph.y);
    this.#radius = this.#bySlot(graph.radius);
    this.#enter = this.#bySlot(enter);
    this.#leave = this.#bySlot(leave);
    this.#enterPeaks = this.#peaksOf(this.#enter, 1);
    this.#leavePeaks = this.#peaksOf(this.#leave, -1);
  }

  /** A broken pair with i under the node `from` and j under the node `to`, if there is one. */
  findBroken(from = 1, to = 1): [i: number, j: number] | undefined {
    const { firstLeaf } = this.#tree;
    if (this.#isCleared(from, to)) return undefined;
    if (from >= firstLeaf && to >= firstLeaf) return this.#findInLeaves(from, to);
    return from < to
      ? (this.findBroken(2 * from, to) ?? this.findBroken(2 * from + 1, to))
      : (this.findBroken(from, 2 * to) ?? this.findBroken(from, 2 * to + 1));
  }

  /** Weights are whole, so one that is above `enter − leave − 1` is enough. */
  #isCleared(from: number, to: number): boolean {
    const { box } = this.#tree;
    const [enter, leave] = [this.#enterPeaks, this.#leavePeaks];
    if (enter.plain[to] + leave.plain[from] <= 0) return true;
    const dx = Math.max(0, box[4 * to] - box[4 * from + 2], box[4 * from] - box[4 * to + 2]);
    const dy = Math.max(0, box[4 * to + 1] - box[4 * from + 3], box[4 * from + 1] - box[4 * to + 3]);
    if (this.#atLeast(distance(dx, dy)) > enter.atRim[to] + leave.atRim[from] - 1) return true;
    // A distance exceeds its run in x by the least when the run is longest and the rise is shortest.
    const run = box[4 * to + 2] - box[4 * from];
    return this.#atLeast(distance(run, dy) - run) > enter.atLeftEdge[to] + leave.atLeftEdge[from] - 1;
  }

  #atLeast(metres: number): number {
    return metres * this.#mobilesPerMetre * (1 - ROUNDING) - TOUCH_TOLERANCE;
  }

  #findInLeaves(from: number, to: number): [i: number, j: number] | undefined {
    const { x, y, start, end, index, box } = this.#tree;
    const radius = this.#radius;
    const enter = this.#enter;
    const leave = this.#leave;
    for (let i = start[from]; i < end[from]; i++) {
      if (this.#enterPeaks.plain[to] <= leave[i]) continue;
      const boxX = Math.max(0, box[4 * to] - x[i], x[i] - box[4 * to + 2]);
      const boxY = Math.max(0, box[4 * to + 1] - y[i], y[i] - box[4 * to + 3]);
      const atRim = this.#raised(-leave[i], i);
      if (this.#atLeast(distance(boxX, boxY)) > this.#enterPeaks.atRim[to] + atRim - 1) continue;
      for (let j = start[to]; j < end[to]; j++) {
        const weight = mobilesFor(gapBetween(x[i] - x[j], y[i] - y[j], radius[i], radius[j]), this.#mobileRadius);
        if (enter[j] - leave[i] > weight && i !== j) return [index[i], index[j]];
      }
    }
    return undefined;
  }

  /** The height with the sensor's radius added, and room for any rounding that this sensor can bring into a bound. */
  #raised(height: number, slot: number): number {
    const span = this.#radius[slot] * this.#mobilesPerMetre;
    return height + span + ROUNDING * (1 + Math.abs(height) + span + this.#tree.x[slot] * this.#mobilesPerMetre);
  }

  #peaksOf(potentials: Float64Array, sign: 1 | -1): Peaks {
    const { firstLeaf, start, end, x } = this.#tree;
    const [plain, atRim, atLeftEdge] = [0, 1, 2].map(() => new Float64Array(2 * firstLeaf).fill(-Infinity));
    for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
      for (let slot = start[leaf]; slot < end[leaf]; slot++) {
        const raised = this.#raised(sign * potentials[slot], slot);
        plain[leaf] = Math.max(plain[leaf], sign * potentials[slot]);
        atRim[leaf] = Math.max(atRim[leaf], raised);
        atLeftEdge[leaf] = Math.max(atLeftEdge[leaf], raised - sign * x[slot] * this.#mobilesPerMetre);
      }
    }
    for (const peaks of [plain, atRim, atLeftEdge]) {
      for (let node = firstLeaf - 1; node > 0; node--) peaks[node] = Math.max(peaks[2 * node], peaks[2 * node + 1]);
    }
    return { plain, atRim, atLeftEdge };
  }

  #bySlot(values: ArrayLike<number>): Float64Array {
    const { index } = this.#tree;
    const bySlot = new Float64Array(index.length);
    for (let slot = 0; slot < index.length; slot++) bySlot[slot] = values[index[slot]];
    return bySlot;
  }
}

import { PRIORITY_RANGE } from '../decoding/decoder.ts';
import { type Kernels, loadKernels } from './kernels.ts';

const BLOCK_BYTES = 128;

/** The agents' vectors, kept where kernels.wat can reach them, and the formulas that work on a whole vector. */
export class Space {
  readonly positions: readonly Float64Array[];
  readonly velocities: readonly Float64Array[];
  readonly accelerations: readonly Float64Array[];
  readonly bestPositions: readonly Float64Array[];
  /** By agent, then by rank: what `measure` found. */
  readonly distances: readonly Float64Array[];
  /** By rank: the strengths that `sumPulls` applies. */
  readonly pulls: Float64Array;
  /** By dimension: the `rand` of the next formula. */
  readonly draws: Float64Array;
  /** By rank: the byte offset of that agent's position. */
  readonly #rankedRows: Int32Array;
  readonly #rowBytes: number;
  readonly #kernels: Kernels;

  constructor(agents: number, dimensions: number) {
    const rowBytes = Math.ceil((8 * dimensions) / BLOCK_BYTES) * BLOCK_BYTES;
    const { kernels, buffer } = loadKernels((4 * agents + 1) * rowBytes + (8 * agents + 12) * agents);
    let used = 0;
    const row = (length: number, bytes: number): Float64Array => {
      used += bytes;
      return new Float64Array(buffer, used - bytes, length);
    };
    const rows = (length: number, bytes: number): Float64Array[] =>
      Array.from({ length: agents }, () => row(length, bytes));
    this.positions = rows(dimensions, rowBytes);
    this.velocities = rows(dimensions, rowBytes);
    this.accelerations = rows(dimensions, rowBytes);
    this.bestPositions = rows(dimensions, rowBytes);
    this.draws = row(dimensions, rowBytes);
    this.distances = rows(agents, 8 * agents);
    this.pulls = row(agents, 8 * agents);
    this.#rankedRows = new Int32Array(buffer, used, agents);
    this.#rowBytes = rowBytes;
    this.#kernels = kernels;
  }

  setRank(agent: number, rank: number): void {
    this.#rankedRows[rank] = this.positions[agent].byteOffset;
  }

  /** Finds the distances from an agent to those of the first `count` ranks. */
  measure(agent: number, count: number): void {
    if (count === 0) return;
    const out = this.distances[agent].byteOffset;
    this.#kernels.measure(out, this.positions[agent].byteOffset, this.#rankedRows.byteOffset, count, this.#rowBytes);
  }

  /** Equation (14): a = Σ pull · (attractor − x) over the first `count` ranks, at least one. */
  sumPulls(agent: number, count: number): void {
    const out = this.accelerations[agent].byteOffset;
    const own = this.positions[agent].byteOffset;
    this.#kernels.sumPulls(out, own, this.#rankedRows.byteOffset, this.pulls.byteOffset, count, this.#rowBytes);
  }

  /** Fills `draws` with a stream's first numbers. */
  draw(stream: number): void {
    this.#kernels.draw(this.draws.byteOffset, stream, this.#rowBytes);
  }

  /** Equation (15): v = rand · v + a. */
  applyAcceleration(agent: number): void {
    const v = this.velocities[agent].byteOffset;
    this.#kernels.applyAcceleration(v, this.accelerations[agent].byteOffset, this.draws.byteOffset, this.#rowBytes);
  }

  /** A PSO term of equation (19): v += strength · rand · (the best position of `guide` − x). */
  pullTowards(agent: number, guide: number, strength: number): void {
    const v = this.velocities[agent].byteOffset;
    const x = this.positions[agent].byteOffset;
    const best = this.bestPositions[guide].byteOffset;
    this.#kernels.pullTowards(v, x, best, strength, this.draws.byteOffset, this.#rowBytes);
  }

  /** Equation (16): x += v. A priority that leaves the range lands in a `band` of it, next to the bound it crossed. */
  advance(agent: number, band: number): void {
    const x = this.positions[agent].byteOffset;
    const v = this.velocities[agent].byteOffset;
    this.#kernels.advance(x, v, PRIORITY_RANGE, band, this.draws.byteOffset, this.#rowBytes);
  }
}

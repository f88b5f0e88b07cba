import { KERNELS_BASE64 } from './kernels.generated.ts';

interface Kernels {
  measure(out: number, own: number, rows: number, count: number, rowBytes: number): void;
  sumPulls(out: number, own: number, rows: number, pulls: number, count: number, rowBytes: number): void;
}

/** The part of the WebAssembly API that is used here. TypeScript declares it only along with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const BLOCK_BYTES = 64;
const PAGE_BYTES = 65_536;

let compiled: object | undefined;

/** The agents' positions and accelerations, kept where the loops of kernels.wat can reach them. */
export class Space {
  readonly positions: readonly Float64Array[];
  readonly accelerations: readonly Float64Array[];
  /** By agent, then by rank: what `measure` found. */
  readonly distances: readonly Float64Array[];
  /** By rank: the strengths that `sumPulls` applies. */
  readonly pulls: Float64Array;
  /** By rank: the byte offset of that agent's position. */
  readonly #rankedRows: Int32Array;
  readonly #rowBytes: number;
  readonly #kernels: Kernels;

  constructor(agents: number, dimensions: number) {
    const rowBytes = Math.ceil((8 * dimensions) / BLOCK_BYTES) * BLOCK_BYTES;
    const distancesAt = 2 * agents * rowBytes;
    const pullsAt = distancesAt + 8 * agents * agents;
    const rankedRowsAt = pullsAt + 8 * agents;
    const memory = new WebAssembly.Memory({ initial: Math.ceil((rankedRowsAt + 4 * agents) / PAGE_BYTES) });
    const rows = (start: number, stride: number, length: number): Float64Array[] =>
      Array.from({ length: agents }, (_, agent) => new Float64Array(memory.buffer, start + agent * stride, length));
    this.positions = rows(0, rowBytes, dimensions);
    this.accelerations = rows(agents * rowBytes, rowBytes, dimensions);
    this.distances = rows(distancesAt, 8 * agents, agents);
    this.pulls = new Float64Array(memory.buffer, pullsAt, agents);
    this.#rankedRows = new Int32Array(memory.buffer, rankedRowsAt, agents);
    this.#rowBytes = rowBytes;
    compiled ??= new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64'));
    this.#kernels = new WebAssembly.Instance(compiled, { swarm: { memory } }).exports;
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

  /** Sets an agent's acceleration to Σ pull · (attractor − agent) over the first `count` ranks, at least one. */
  sumPulls(agent: number, count: number): void {
    const out = this.accelerations[agent].byteOffset;
    const own = this.positions[agent].byteOffset;
    this.#kernels.sumPulls(out, own, this.#rankedRows.byteOffset, this.pulls.byteOffset, count, this.#rowBytes);
  }
}

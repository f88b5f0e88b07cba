import { KERNELS_BASE64 } from './kernels.generated.ts';

/** The functions of kernels.wat, which says what each does. */
export interface Kernels {
  measure(out: number, own: number, rows: number, count: number, rowBytes: number): void;
  sumPulls(out: number, own: number, rows: number, pulls: number, count: number, rowBytes: number): void;
  draw(out: number, stream: number, bytes: number): void;
  applyAcceleration(v: number, a: number, rand: number, rowBytes: number): void;
  pullTowards(v: number, x: number, best: number, c: number, rand: number, rowBytes: number): void;
  advance(x: number, v: number, range: number, band: number, rand: number, rowBytes: number): void;
}

/** The part of the WebAssembly API that is used here. TypeScript declares it only along with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;

let compiled: object | undefined;

/** The kernels, over zeroed memory of their own. */
export function loadKernels(bytes: number): { kernels: Kernels; buffer: ArrayBuffer } {
  compiled ??= new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64'));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  return { kernels: new WebAssembly.Instance(compiled, { swarm: { memory } }).exports, buffer: memory.buffer };
}

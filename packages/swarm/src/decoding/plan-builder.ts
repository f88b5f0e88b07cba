import type { BarrierGraph } from '@cordon/core';

/** Builds k barriers, a sensor at a time from the left edge, and counts their mobiles. Reusable without allocating. */
export class PlanBuilder {
  mobileCount = 0;
  /** 1 for each sensor that a barrier holds. */
  readonly used: Uint8Array;
  /** The barriers' sensors end to end, `length` of them so far. */
  readonly sensors: Int32Array;
  length = 0;
  readonly #graph: BarrierGraph;
  /** In `sensors`, barrier b stops at `ends[b]`, and the open barrier begins at `start`. */
  readonly #ends: Int32Array;
  #start = 0;
  #closed = 0;

  constructor(graph: BarrierGraph, k: number) {
    this.#graph = graph;
    this.used = new Uint8Array(graph.size);
    this.sensors = new Int32Array(graph.size);
    this.#ends = new Int32Array(k);
  }

  clear(): void {
    this.used.fill(0);
    this.mobileCount = this.#start = this.length = this.#closed = 0;
  }

  isComplete(): boolean {
    return this.#closed === this.#ends.length;
  }

  /** Without direct barriers, one sensor must be left for each barrier still to come. */
  canExtend(): boolean {
    const reserved = this.#graph.allowDirect ? 0 : this.#ends.length - this.#closed - 1;
    return this.length + reserved < this.#graph.size;
  }

  canClose(): boolean {
    return this.#graph.allowDirect || this.length > this.#start;
  }

  extend(sensor: number): void {
    const graph = this.#graph;
    const isFirst = this.length === this.#start;
    this.mobileCount += isFirst ? graph.leftWeight(sensor) : graph.weight(this.sensors[this.length - 1], sensor);
    this.sensors[this.length++] = sensor;
    this.used[sensor] = 1;
  }

  /** Joins the open barrier to the right edge. If it is empty and may not be, it first takes any free sensor. */
  close(): void {
    const graph = this.#graph;
    if (!this.canClose()) this.extend(this.used.indexOf(0));
    const isDirect = this.length === this.#start;
    this.mobileCount += isDirect ? graph.directWeight : graph.rightWeight(this.sensors[this.length - 1]);
    this.#ends[this.#closed++] = this.#start = this.length;
  }

  barriers(): Int32Array[] {
    return Array.from(this.#ends, (end, barrier) => this.sensors.slice(barrier > 0 ? this.#ends[barrier - 1] : 0, end));
  }
}

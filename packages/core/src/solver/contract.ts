import type * as z from 'zod';
import type { BarrierGraph } from '../graph/barrier-graph.ts';
import type { Certificate } from '../plan/result.ts';
import type { Random } from '../random.ts';

/** A better plan than any before it. */
export interface Improvement {
  /** Its mobile count. */
  readonly best: number;
  readonly evaluations?: number;
  readonly iteration?: number;
}

export interface SolveContext<Params> {
  readonly graph: BarrierGraph;
  /** Always feasible: without direct barriers, k is at most `graph.size`. */
  readonly k: number;
  /** Validated, with defaults filled in. */
  readonly params: Params;
  /** The run's seeded generator. A solver that draws from nothing else is reproducible. */
  readonly random: Random;
  /** Adds a point to the convergence trace. Reports that improve on nothing are ignored. */
  readonly report: (improvement: Improvement) => void;
  /** True once the run is cancelled or out of time. Ask often, then return the best plan so far. */
  readonly shouldStop: () => boolean;
  /** Time until the limit, or Infinity; for handing to a library that keeps its own clock. */
  readonly remainingMs: () => number;
}

export interface Solution {
  /** k chains of indices into the graph, each from left to right. An empty one is a direct barrier. */
  readonly barriers: readonly ArrayLike<number>[];
  readonly evaluations?: number;
  readonly iterations?: number;
  /** A proof that the plan is least. It is checked, and spares the platform from finding the optimum itself. */
  readonly certificate?: Certificate;
}

export interface Solver<Params extends z.ZodObject = z.ZodObject> {
  /** Lower-case letters, digits, `-`, `_` and `.`. */
  readonly id: string;
  readonly version: string;
  readonly description: string;
  /** Yields validation, defaults and the console's form. */
  readonly params?: Params;
  /** Why this solver will not take the scenario, if it will not. Asked before `solve` allocates anything. */
  declines?(graph: BarrierGraph, k: number, params: z.output<Params>): string | null | undefined;
  solve(context: SolveContext<z.output<Params>>): Solution | Promise<Solution>;
}

/** Returns its argument, with `params` typed inside `solve`. */
export function defineSolver<Params extends z.ZodObject>(solver: Solver<Params>): Solver<Params> {
  return solver;
}

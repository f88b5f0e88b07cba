import * as z from 'zod';
import { validate } from '../validate.ts';

export const RESULT_FORMAT = 'cordon.result/1';

const count = z.int().min(0);
const metres = z.number().min(0);

const barrierSchema = z.object({
  /** Ids, from the left edge to the right. None for a direct barrier. */
  sensors: z.array(z.string()),
  mobileCount: count,
  /** Where mobiles must stand, in the order of the chain. */
  targets: z.array(z.object({ x: z.number(), y: z.number() })),
});

const relocationSchema = z.object({
  objective: z.enum(['total', 'max']),
  totalDistance: metres,
  maxDistance: metres,
  /** Targets that no mobile fills: how many the fleet lacks. */
  unfilled: count,
  /** Only when targets are unfilled: the largest k whose least plan this fleet fills. */
  reachableK: count.optional(),
  moves: z.array(z.object({ mobile: z.string(), barrier: count, target: count, distance: metres })),
});

const certificateSchema = z.object({ barrierCost: z.int(), enter: z.array(z.int()), leave: z.array(z.int()) });

const traceEntrySchema = z.object({
  evaluations: count.nullable(),
  iteration: count.nullable(),
  ms: z.number(),
  best: count,
});

export const resultSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  solver: z.object({ id: z.string(), version: z.string(), params: z.record(z.string(), z.unknown()), seed: z.int() }),
  status: z.enum(['optimal', 'feasible', 'infeasible']),
  /** Null when infeasible, as is `lowerBound`. */
  mobileCount: count.nullable(),
  lowerBound: count.nullable(),
  usableSensors: count,
  barriers: z.array(barrierSchema),
  relocation: relocationSchema.nullable(),
  stats: z.object({
    solveMs: z.number(),
    relocateMs: z.number(),
    evaluations: count.nullable(),
    iterations: count.nullable(),
    bestIteration: count.nullable(),
  }),
  trace: z.array(traceEntrySchema),
  certificate: certificateSchema.optional(),
});

export type Result = z.output<typeof resultSchema>;
export type Barrier = z.output<typeof barrierSchema>;
export type Point = Barrier['targets'][number];
export type Relocation = z.output<typeof relocationSchema>;
export type Move = Relocation['moves'][number];
export type RelocationObjective = Relocation['objective'];
export type TraceEntry = z.output<typeof traceEntrySchema>;

/** Dual values that prove a lower bound, in the order of the usable sensors. See docs/exact.md. */
export interface Certificate {
  readonly barrierCost: number;
  readonly enter: ArrayLike<number>;
  readonly leave: ArrayLike<number>;
}

/** Checks the shape of a result document. `verifyResult` checks its truth. */
export function parseResult(document: unknown): Result {
  return validate(resultSchema, document);
}

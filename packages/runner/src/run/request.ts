import { type Result, seedSchema, type TraceEntry, validate } from '@cordon/core';
import * as z from 'zod';

const settingsSchema = z.strictObject({
  params: z.unknown().optional(),
  seed: seedSchema.default(1),
  timeLimitSeconds: z.number().positive().max(2_000_000).optional(),
  relocate: z.enum(['total', 'max', 'none']).default('total'),
  certificate: z.boolean().default(false),
});

export type RunSettings = z.input<typeof settingsSchema>;
export type ResolvedSettings = z.output<typeof settingsSchema>;
export type RunRequest = RunSettings & { readonly solver: string };

export type Outcome =
  | { readonly kind: 'solved'; readonly result: Result }
  | { readonly kind: 'declined' | 'failed'; readonly reason: string }
  | { readonly kind: 'cancelled' };

export interface RunHooks {
  readonly isCancelled?: () => boolean;
  readonly onImprovement?: (entry: TraceEntry) => void;
  /** The solver's own code has finished; what remains is the platform's. */
  readonly onSolverReturned?: () => void;
}

export function parseSettings(settings: RunSettings): ResolvedSettings {
  return validate(settingsSchema, settings);
}

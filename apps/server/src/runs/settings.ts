import { seedSchema, validate } from '@cordon/core';
import { findSolver, resolveParams, type SolverInfo } from '@cordon/runner';
import * as z from 'zod';
import type { InputFields, OptionalInput } from '../graphql/builder.ts';
import { given } from '../graphql/given.ts';
import { writeJson } from '../graphql/json-text.ts';
import { checkStorable } from '../graphql/text-input.ts';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import type { Services } from '../services.ts';
import { RelocateType } from './types.ts';

const optionsSchema = z.object({
  seed: seedSchema.default(1),
  timeLimitSeconds: z.number().positive().nullable().default(null),
  relocate: z.enum(['total', 'max', 'none']).default('total'),
  certificate: z.boolean().default(false),
});

export type RunOptions = z.output<typeof optionsSchema>;
export type RunOptionsInput = { readonly [Name in keyof RunOptions]?: RunOptions[Name] | null };

export interface SolverSetting {
  readonly solver: string;
  readonly solverVersion: string;
  readonly params: Record<string, unknown>;
}

export function planOptionFields(t: InputFields): {
  relocate: OptionalInput<RunOptions['relocate']>;
  certificate: OptionalInput<boolean>;
} {
  return {
    relocate: t.field({ type: RelocateType, description: '`TOTAL` by default.' }),
    certificate: t.boolean({ description: 'Add the proof of the lower bound to the result.' }),
  };
}

export function timeLimitField(t: InputFields): OptionalInput<number> {
  return t.float({ description: 'After this long, the solver returns its best plan so far.' });
}

export function readRunOptions({ settings }: Services, input: RunOptionsInput): RunOptions {
  const options = validate(optionsSchema, given(input));
  refuseAbove(settings.maxRunSeconds, options.timeLimitSeconds ?? 0, ['timeLimitSeconds'], (_value, limit) => {
    return `is above this server's limit of ${limit} seconds. Ask for less, or have CORDON_MAX_RUN_SECONDS raised.`;
  });
  return options;
}

/** In a large request, parameters arrive as text that nothing has yet looked into. */
export function readParams(params: unknown): Record<string, unknown> {
  const text = writeJson(params ?? {});
  refuseAbove(API_LIMITS.paramsLength, text.length, ['params'], (value, limit) => {
    return `is ${value} characters as JSON, above the limit of ${limit}. Leave some out.`;
  });
  const parsed: unknown = JSON.parse(text);
  checkStorable(parsed, ['params']);
  return validate(z.looseObject({}), parsed, ['params']);
}

export function resolveSetting(
  offered: readonly SolverInfo[],
  wanted: { solver: string; params?: unknown },
): SolverSetting {
  const solver = findSolver(offered, wanted.solver);
  return { solver: solver.id, solverVersion: solver.version, params: resolveParams(solver, readParams(wanted.params)) };
}

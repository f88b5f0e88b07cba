import { type Solver, validate } from '@cordon/core';
import * as z from 'zod';
import { BUILT_IN_SOLVERS } from './built-in.ts';

/** What can be known of a solver without its code. It is plain JSON. */
export interface SolverInfo {
  readonly id: string;
  readonly version: string;
  readonly description: string;
  /** JSON Schema. */
  readonly paramsSchema: Record<string, unknown>;
}

export type Params = Record<string, unknown>;

export function describeSolver(solver: Solver): SolverInfo {
  const { id, version, description } = solver;
  const schema = z.toJSONSchema(paramsSchemaOf(solver), { io: 'input', unrepresentable: 'any' });
  return { id, version, description, paramsSchema: JSON.parse(JSON.stringify(schema)) };
}

export function builtInSolverInfo(): SolverInfo[] {
  return BUILT_IN_SOLVERS.map(describeSolver);
}

/** Validates parameters and fills in their defaults. */
export function parseParams(solver: Solver, params: unknown): Params {
  return validate(paramsSchemaOf(solver), params ?? {}, ['params']);
}

/** `parseParams` for where a plugin's code is absent. Rules that JSON Schema cannot state are checked when it runs. */
export function resolveParams(info: SolverInfo, params: unknown): Params {
  const builtIn = BUILT_IN_SOLVERS.find(({ id, version }) => id === info.id && version === info.version);
  if (builtIn) return parseParams(builtIn, params);
  return validate(z.fromJSONSchema(info.paramsSchema) as z.ZodType<Params>, params ?? {}, ['params']);
}

const strictSchemas = new WeakMap<Solver, z.ZodObject>();

/** Strict whatever the author chose, since a misspelt parameter must not pass for its default. */
function paramsSchemaOf(solver: Solver): z.ZodObject {
  let schema = strictSchemas.get(solver);
  if (!schema) strictSchemas.set(solver, (schema = solver.params?.strict() ?? z.strictObject({})));
  return schema;
}

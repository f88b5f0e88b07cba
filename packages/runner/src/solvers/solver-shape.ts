import { quote, type Solver } from '@cordon/core';

/** Why a plugin's export is not a solver, if it is not. */
export function shapeFault(candidate: unknown): string | undefined {
  if (typeof candidate !== 'object' || candidate === null)
    return `a solver must be an object, but this is ${quote(candidate)}.`;
  const { id, version, description, params, declines, solve } = candidate as Partial<Record<keyof Solver, unknown>>;
  if (typeof id !== 'string' || !/^[a-z0-9][a-z0-9._-]{0,63}$/.test(id)) {
    return `id must be up to 64 lower-case letters, digits, ".", "_" and "-", but is ${quote(id)}.`;
  }
  if (typeof version !== 'string' || version === '') return `"${id}" needs a version, such as "1.0.0".`;
  if (typeof description !== 'string') return `"${id}" needs a description.`;
  if (typeof solve !== 'function') return `"${id}" needs a solve function.`;
  if (declines !== undefined && typeof declines !== 'function') return `declines of "${id}" must be a function.`;
  if (params !== undefined && !isZodObject(params)) return `params of "${id}" must be a z.object({ … }) of zod 4.`;
  return undefined;
}

/** By structure, because a plugin brings its own copy of zod. */
function isZodObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && '_zod' in value && 'shape' in value && 'strict' in value;
}

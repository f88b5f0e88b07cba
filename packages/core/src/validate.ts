import type * as z from 'zod';
import { InputError, type InputIssue, type InputPath, quote } from './input-error.ts';
import { closestName } from './suggest.ts';

/** More faults than this are noise, and a million of them would exhaust memory. */
export const MAX_ISSUES = 10;

/** Parses `value`, or throws an `InputError` that names each faulty field below `path`. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  path: InputPath = [],
): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new InputError(issuesOf(schema, value, path));
}

/** Says in plain words why `schema` refuses `value`. */
export function issuesOf(schema: z.ZodType, value: unknown, path: InputPath): InputIssue[] {
  const knownFields = new Map<unknown, string[]>();
  const error = (issue: z.core.$ZodRawIssue): string | undefined => {
    if (issue.code === 'unrecognized_keys') knownFields.set(issue.input, fieldsOf(issue.inst));
    return explain(issue);
  };
  const issues = schema.safeParse(value, { error, reportInput: true }).error?.issues ?? [];
  return issues.slice(0, MAX_ISSUES).flatMap((issue): InputIssue[] => {
    const place = [...path, ...issue.path.map((key) => (typeof key === 'number' ? key : String(key)))];
    if (issue.code !== 'unrecognized_keys') return [{ path: place, message: issue.message }];
    const known = knownFields.get(issue.input) ?? [];
    return issue.keys.slice(0, MAX_ISSUES).map((key) => ({ path: [...place, key], message: unknownField(key, known) }));
  });
}

function fieldsOf(schema: unknown): string[] {
  return Object.keys((schema as Partial<z.ZodObject> | undefined)?.shape ?? {});
}

function unknownField(key: string, known: readonly string[]): string {
  const meant = closestName(key, known);
  if (meant) return `is not a known name. Did you mean "${meant}"?`;
  return known.length > 0
    ? `is not a known name. Remove it, or use one of: ${known.join(', ')}.`
    : 'is not a known name. Remove it.';
}

const KINDS: Record<string, string> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const found = quote(issue.input);
  switch (issue.code) {
    case 'invalid_type': {
      const kind = KINDS[issue.expected] ?? issue.expected;
      return issue.input === undefined ? `is missing. Add it, as ${kind}.` : `must be ${kind}, but is ${found}.`;
    }
    case 'invalid_value': {
      const choices = issue.values.map(quote).join(' or ');
      return issue.input === undefined ? `is missing. Add it, as ${choices}.` : `must be ${choices}, but is ${found}.`;
    }
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') {
        return issue.minimum === 1 ? 'must not be empty.' : `must have a length of at least ${issue.minimum}.`;
      }
      return `must be ${issue.inclusive ? 'at least' : 'greater than'} ${issue.minimum}, but is ${found}.`;
    case 'too_big':
      if (issue.origin === 'string' || issue.origin === 'array')
        return `must have a length of at most ${issue.maximum}.`;
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, but is ${found}.`;
    default:
      return undefined;
  }
}

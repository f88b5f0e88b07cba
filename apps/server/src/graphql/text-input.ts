import { type InputPath, validate } from '@cordon/core';
import * as z from 'zod';
import { badInput } from './errors.ts';
import { given } from './given.ts';
import { JsonText } from './json-text.ts';

export const MAX_NESTING = 32;

export const nameSchema = z.string().trim().min(1).max(256);

const labelsSchema = z.object({
  name: nameSchema.optional(),
  description: z.string().max(20_000).optional(),
  notes: z.string().max(20_000).optional(),
  message: z.string().max(1000).optional(),
  tags: z
    .array(z.string().trim().min(1).max(64))
    .max(50)
    .transform((tags) => [...new Set(tags)])
    .optional(),
});

export type Labels = z.output<typeof labelsSchema>;

/** The words that people attach to things, checked and tidied. Any other property of `input` is dropped. */
export function readLabels<Input extends { [Name in keyof Labels]?: Labels[Name] | null }>(
  input: Input,
): Pick<Labels, keyof Input & keyof Labels> {
  return validate(labelsSchema, given(input));
}

/** Postgres can store neither NUL nor half a surrogate pair, so no argument of any field may hold one. */
export function checkStorable(value: unknown, path: InputPath = []): void {
  if (typeof value === 'string') {
    if (value.includes('\0') || !value.isWellFormed()) {
      throw badInput(path, 'holds a NUL or a broken character. Remove it.');
    }
  } else if (typeof value === 'object' && value !== null && !(value instanceof JsonText)) {
    if (path.length > MAX_NESTING) throw badInput(path.slice(0, 1), `is nested over ${MAX_NESTING} deep. Flatten it.`);
    for (const [key, entry] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      checkStorable(key, path);
      checkStorable(entry, path.length === 0 && key === 'input' ? path : [...path, key]);
    }
  }
}

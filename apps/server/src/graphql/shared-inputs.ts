import type { ArgumentRef } from '@pothos/core';
import { builder, type InputFields, type OptionalInput, type Types } from './builder.ts';

export function tagsInput(t: InputFields): OptionalInput<string[]> {
  return t.stringList({ description: 'Words to find it by, up to 50.' });
}

export function annotationFields(t: InputFields): { notes: OptionalInput<string>; tags: OptionalInput<string[]> } {
  return { notes: t.string({ description: 'Free text.' }), tags: tagsInput(t) };
}

/** The `id` argument of a field that looks one thing up. */
export function idArgument(subject: string): { id: ArgumentRef<Types, string> } {
  return builder.args((t) => ({ id: t.id({ required: true, description: `The ${subject}.` }) }));
}

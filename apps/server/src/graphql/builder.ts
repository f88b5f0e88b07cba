import SchemaBuilder, { type InputFieldRef } from '@pothos/core';
import { GraphQLError, valueFromASTUntyped } from 'graphql';
import type { Rule } from '../access/rules.ts';
import type { Context } from './context.ts';

// Pothos takes new options by declaration merging, which needs every type parameter repeated, used or not.
declare global {
  namespace PothosSchemaTypes {
    interface BaseTypeOptions<Types> {
      /** The rule of each field that has none of its own. */
      access?: Rule;
    }
    interface FieldOptions<Types, ParentShape, Type, Nullable, Args, ResolveShape, ResolveReturnShape> {
      access?: Rule;
      /** What the field adds to an operation's cost, if more than 1. */
      cost?: number;
      /** For a list that is not paged and leads to further reads: the length that its cost assumes. */
      entries?: number;
    }
  }
}

interface Definitions {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    JSON: { Input: unknown; Output: unknown };
    DateTime: { Input: Date; Output: Date };
    Base64: { Input: string; Output: string };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Definitions>;

/** For writing fields that several input types share. */
export type InputFields = PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>;
export type Input<Value> = InputFieldRef<Types, Value>;
export type OptionalInput<Value> = Input<Value | null | undefined>;

export const builder = new SchemaBuilder<Definitions>({ defaultFieldNullability: false });

/** Costs of the fields that read a page of a list, that read a large document, and that also compute with it. */
export const COST = { page: 50, read: 100, compute: 1000 } as const;

builder.queryType({ description: 'What can be read.' });
builder.mutationType({ description: 'What can be changed.' });
builder.subscriptionType({ description: 'What can be followed over a WebSocket, with graphql-ws.' });

builder.scalarType('JSON', {
  description: 'Any JSON value, as it is and not inside a string.',
  serialize: (value) => value,
  parseValue: (value) => value,
  parseLiteral: valueFromASTUntyped,
});

builder.scalarType('DateTime', {
  description: 'A moment in ISO 8601, such as 2026-01-31T09:30:00.000Z.',
  serialize: (date) => date.toISOString(),
  parseValue: (value) => {
    const date = new Date(typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) ? value : Number.NaN);
    if (Number.isNaN(date.getTime())) throw new GraphQLError('Write it like 2026-01-31T09:30:00Z.');
    return date;
  },
});

builder.scalarType('Base64', {
  description: 'Bytes, as a base64 string.',
  serialize: (text) => text,
  parseValue: (value) => {
    if (typeof value !== 'string') throw new GraphQLError('Write it as a base64 string.');
    return value;
  },
});

import { InputError } from '@cordon/core';
import { getOperationAST, GraphQLError, Kind, type TypeNode } from 'graphql';
import { parseQuery } from '../graphql/admit.ts';
import { MAX_NESTING } from '../graphql/text-input.ts';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { parseBody } from './parse-body.ts';

/** For each input type, the named type of each field. */
export type InputShapes = Record<string, Record<string, string>>;

type Holder = Record<string, unknown>;

export interface SplitBody {
  readonly body: unknown;
  /** Where the body holds the text of a JSON document in place of the document. Cloning keeps these references. */
  readonly documents: [holder: Holder, key: string][];
}

/** Parses a request in a thread, and leaves its JSON documents as text, so that the event loop never builds them. */
export function splitLargeBody(bytes: Uint8Array, inputShapes: InputShapes): SplitBody {
  const { query, operationName = null, variables = null } = Object(parseBody(bytes)) as Holder;
  const body = { query, operationName, variables };
  const $variables = typeof query === 'string' ? variableTypes(query, operationName) : {};
  const shapes: InputShapes = { ...inputShapes, $variables, $body: { variables: '$variables' } };
  const documents: SplitBody['documents'] = [];
  let values = 0;

  function split(holder: Holder, key: string, type: string | undefined, depth: number): void {
    const value = holder[key];
    refuseAbove(API_LIMITS.variableValues, depth > MAX_NESTING ? Infinity : ++values, [], (_value, limit) => {
      return `The variables hold more than ${limit} values outside their documents, or are nested too deeply.`;
    });
    if (typeof value !== 'object' || value === null) return;
    if (type === 'JSON') {
      holder[key] = writeDocument(value);
      documents.push([holder, key]);
    } else {
      const typeOf = (field: string): string | undefined => (Array.isArray(value) ? type : shapes[type ?? '']?.[field]);
      for (const field of Object.keys(value)) split(value as Holder, field, typeOf(field), depth + 1);
    }
  }

  split({ body }, 'body', '$body', 0);
  return { body, documents };
}

function writeDocument(document: object): string {
  try {
    return JSON.stringify(document);
  } catch {
    throw new InputError('A document in the variables is nested too deeply. Flatten it.');
  }
}

function variableTypes(query: string, operationName: unknown): Record<string, string> {
  const nameOf = (type: TypeNode): string => (type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type));
  try {
    const operation = getOperationAST(parseQuery(query), typeof operationName === 'string' ? operationName : null);
    return Object.fromEntries(
      (operation?.variableDefinitions ?? []).map((it) => [it.variable.name.value, nameOf(it.type)]),
    );
  } catch (error) {
    throw error instanceof GraphQLError ? new InputError(error.message) : error;
  }
}

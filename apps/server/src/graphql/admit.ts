import { formatCount, InputError } from '@cordon/core';
import {
  type DocumentNode,
  getOperationAST,
  GraphQLError,
  type GraphQLSchema,
  Lexer,
  parse,
  Source,
  TokenKind,
  validate,
  visit,
} from 'graphql';
import { API_LIMITS, refuseAbove } from '../limits.ts';
import { checkSelections, checkSize } from './measure.ts';

const MAX_BRACKETS = 100;

export interface Operation {
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
}

/** Refuses a text that would be too much for the parser. Anything else that is wrong with it, the parser reports. */
export function checkQueryText(query: string): void {
  const wayOut = 'Pass large values as variables.';
  refuseAbove(
    API_LIMITS.queryLength,
    query.length,
    [],
    (_value, limit) => `This query has more than ${limit} characters. ${wayOut}`,
  );
  if (query.length <= MAX_BRACKETS) return;
  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let open = 0;
  try {
    for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
      if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) open++;
      if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) open--;
      if (++tokens <= API_LIMITS.tokens && open <= MAX_BRACKETS) continue;
      const excess =
        open > MAX_BRACKETS ? `${MAX_BRACKETS} brackets open at once` : `${formatCount(API_LIMITS.tokens)} tokens`;
      throw new InputError(`This query has more than ${excess}. ${wayOut}`, 'LIMIT_EXCEEDED');
    }
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
  }
}

export function parseQuery(query: string): DocumentNode {
  checkQueryText(query);
  return parse(query);
}

const validity = new WeakMap<DocumentNode, readonly GraphQLError[]>();

/** Why an operation may not run, on HTTP and WebSocket alike. Its size comes first: validating takes quadratic time. */
export function findObjections(schema: GraphQLSchema, document: DocumentNode, request: Operation): readonly Error[] {
  try {
    const operation = getOperationAST(document, request.operationName);
    if (operation) checkSize(schema, document, operation, request.variables ?? {});
    if (!validity.has(document)) {
      // Fragments that the operation does not use are validated too.
      let selections = 0;
      visit(document, { SelectionSet: (set) => checkSelections((selections += set.selections.length)) });
      validity.set(document, validate(schema, document, undefined, { maxErrors: 10 }));
    }
    return validity.get(document) ?? [];
  } catch (error) {
    if (error instanceof InputError) return [error];
    throw error;
  }
}

import { formatPath, InputError, type InputPath } from '@cordon/core';
import type { Logger } from '@cordon/store';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

type RefusalCode = 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'CONFLICT';

export function refusal(code: RefusalCode, message: string, details: object = {}): GraphQLError {
  return new GraphQLError(message, { extensions: { code, ...details } });
}

/** The same words whether the thing is missing or another team's, so that the reply tells nothing. */
export function notFound(subject: string): GraphQLError {
  return refusal('NOT_FOUND', `There is no such ${subject} in your teams. Check the id.`);
}

export function badInput(path: InputPath, message: string): InputError {
  return new InputError([{ path, message }]);
}

/** Runs `action`, and places the faults that it finds below `path`. */
export function below<Value>(path: InputPath, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const issues = error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
    throw new InputError(issues, error.code);
  }
}

/** graphql-js quotes a refused variable whole, and that may be an upload. Its reason comes after the quotation. */
function shorten(message: string): string {
  return message.length <= 1000 ? message : `${message.slice(0, 500)} … ${message.slice(-500)}`;
}

/** What a client is told. Anything that was not written for a client is logged and replaced. */
export function describeError(error: unknown, logger: Logger, fallbackCode = 'BAD_USER_INPUT'): GraphQLFormattedError {
  const { locations, path } = error instanceof GraphQLError ? error : ({} as Partial<GraphQLError>);
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;

  if (cause instanceof InputError) {
    const issues = cause.issues.map((issue) => ({ ...issue, field: formatPath(issue.path) }));
    const extensions = { code: cause.code, path: issues[0].path, field: issues[0].field, issues };
    return { message: cause.message, locations, path, extensions };
  }
  if (cause instanceof GraphQLError && error instanceof GraphQLError) {
    const { http: _http, ...extensions } = { ...cause.extensions, ...error.extensions };
    return { message: shorten(error.message), locations, path, extensions: { code: fallbackCode, ...extensions } };
  }
  logger.error({ err: cause, path }, 'A request failed');
  const message = "Something went wrong on the server. Try again; the server's log has the cause.";
  return { message, locations, path, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}

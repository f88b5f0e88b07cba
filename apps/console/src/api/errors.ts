import { CombinedGraphQLErrors, ServerError, ServerParseError } from '@apollo/client';

interface Issue {
  readonly path?: readonly (string | number)[];
  readonly message: string;
}

/** The API's `extensions.code`, such as `NOT_FOUND` or `CONFLICT`. */
export function errorCode(error: unknown): string | undefined {
  const code = CombinedGraphQLErrors.is(error) ? error.errors[0]?.extensions?.code : undefined;
  return typeof code === 'string' ? code : undefined;
}

/** A sentence for the user, whatever went wrong. */
export function errorMessage(error: unknown): string {
  if (CombinedGraphQLErrors.is(error)) return error.errors[0].message;
  if (ServerError.is(error) || ServerParseError.is(error)) {
    if (error.statusCode === 413) return 'This is larger than the server accepts.';
    return `The server answered with status ${error.statusCode}. Try again in a moment.`;
  }
  // All that `fetch` says of a failed connection.
  if (error instanceof TypeError) return 'The server cannot be reached. Check your connection and try again.';
  return error instanceof Error ? error.message : String(error);
}

/** What was refused, by dotted path within the input: `{ name: '…', 'params.agents': '…' }`. */
export function fieldErrors(error: unknown): Partial<Record<string, string>> {
  if (!CombinedGraphQLErrors.is(error)) return {};
  const issues = error.errors.flatMap(
    ({ message, extensions }) => (extensions?.issues ?? [{ path: extensions?.path, message }]) as Issue[],
  );
  return Object.fromEntries(
    issues.flatMap(({ path, message }) => (path?.length ? [[path.join('.').replace(/^input\./, ''), message]] : [])),
  );
}

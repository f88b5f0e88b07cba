/** A fault in how Cordon is set up. Its message tells the operator what to do, and is shown with no stack trace. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}

/** The `code` of a system or Postgres error. */
export function codeOf(thrown: unknown): string | undefined {
  const code = (thrown as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

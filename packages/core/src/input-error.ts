export type InputPath = readonly (string | number)[];

export interface InputIssue {
  /** Where in the document or request the fault is. Empty when the message itself names the place. */
  readonly path: InputPath;
  readonly message: string;
}

export type InputErrorCode = 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED';

/** A fault in what the user gave us. Its message is fit to show as it stands, with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: readonly InputIssue[];
  readonly code: InputErrorCode;

  constructor(issues: string | readonly InputIssue[], code: InputErrorCode = 'BAD_USER_INPUT') {
    const list = typeof issues === 'string' ? [{ path: [], message: issues }] : issues;
    super(list.map(({ path, message }) => (path.length > 0 ? `${formatPath(path)}: ${message}` : message)).join('\n'));
    this.issues = list;
    this.code = code;
  }
}

/** `['sensors', 3, 'x']` reads `sensors[3].x`. */
export function formatPath(path: InputPath): string {
  return path.map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth > 0 ? `.${key}` : key)).join('');
}

/** A value as a message shows it: quoted, on one line, and short. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value);
}

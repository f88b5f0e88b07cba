import { InputError, type InputPath } from '@cordon/core';
import type { ImportOptions } from './options.ts';

/** Something that stops an import. It belongs to an option, to a row, to both, or to the file as a whole. */
export interface ImportIssue {
  /** The place and the cause, in words that suit a form as well as a terminal. */
  readonly message: string;
  /** The way out on the command line. A form shows the message at the option's field instead. */
  readonly hint?: string;
  readonly option?: keyof ImportOptions;
  readonly row?: number;
  readonly column?: string;
  /** The answers to an open question. Merge one into the options (`columns` role by role) and ask again. */
  readonly choices?: readonly { readonly label: string; readonly options: ImportOptions }[];
}

/** An `InputError` whose paths are `['options', name]` where an option is at fault, and whose messages stand alone. */
export class ImportError extends InputError {
  readonly details: readonly ImportIssue[];

  constructor(...details: ImportIssue[]) {
    super(details.map((issue) => ({ path: pathOf(issue), message: sentenceOf(issue) })));
    this.message = details.map(sentenceOf).join('\n');
    this.details = details;
  }
}

function pathOf({ option }: ImportIssue): InputPath {
  return option ? ['options', option] : [];
}

function sentenceOf({ message, hint }: ImportIssue): string {
  return hint ? `${message} ${hint}` : message;
}

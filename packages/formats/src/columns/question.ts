import { ImportError } from '../import/issue.ts';
import type { ColumnChoices, Role } from '../import/options.ts';
import { flag } from '../import/wording.ts';
import type { Profile } from '../table/profile.ts';
import type { Columns, Table } from '../table/table.ts';
import { referenceTo } from './look-up.ts';

/** A table that is being read, as the main file or as the file of mobiles. */
export interface Source {
  readonly table: Table;
  readonly profile: Profile;
  readonly option: 'columns' | 'mobileColumns';
}

export function columnFlags({ option }: Pick<Source, 'option'>, choices: ColumnChoices): string {
  const name = option === 'columns' ? 'column' : 'mobile-column';
  return Object.entries(choices)
    .map(([role, header]) => flag(name, `${role}=${header}`))
    .join(' ');
}

export function choicesFor(table: Table, columns: Columns): ColumnChoices {
  return Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, referenceTo(table, column)]));
}

/** Stops the import with a choice between columns, and the flags that settle it. */
export function columnQuestion(source: Source, message: string, answers: readonly Columns[]): ImportError {
  const { table, option } = source;
  const choices = answers.slice(0, 8).map((answer) => ({
    label: (Object.entries(answer) as [Role, number][])
      .map(([role, column]) => `${role}: ${table.headers[column]}`)
      .join(', '),
    options: { [option]: choicesFor(table, answer) },
  }));
  const flags = choices.map(({ options }) => columnFlags(source, options[option]));
  return new ImportError({ message, hint: `Add ${flags.join(', or ')}`, option, choices });
}

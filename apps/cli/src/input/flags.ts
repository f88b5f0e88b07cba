import { closestName } from '@cordon/core';
import { type ColumnChoices, type ImportOptions, ROLES } from '@cordon/formats';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** What commander makes of the flags that `addInputOptions` adds. */
export interface InputFlags extends Omit<ImportOptions, 'mobiles' | 'columns' | 'mobileColumns' | 'allowDirect'> {
  readonly mobiles?: string;
  readonly column?: ColumnChoices;
  readonly mobileColumn?: ColumnChoices;
  /** False after `--no-direct`. */
  readonly direct?: boolean;
}

/** Adds the flags of every command that reads a FILE. */
export function addInputOptions(command: Command): Command {
  const addGroup = (heading: string, options: Option[]): void => {
    for (const option of options) command.addOption(option.helpGroup(heading));
  };
  addGroup('The scenario (lengths in metres; these override the file):', [
    new Option('--k <count>', 'how many barriers are wanted').argParser(parseCount),
    new Option('--length <metres>', "the belt's length, for x from 0 to it").argParser(parseLength),
    new Option('--width <metres>', "the belt's width").argParser(parseLength),
    new Option('--from <A,B>', "one end of the belt's centre line: latitude,longitude, or x,y as in the file"),
    new Option('--to <A,B>', 'its other end'),
    new Option('--radius <metres>', 'sensing radius of every sensor').argParser(parseLength),
    new Option('--default-radius <metres>', 'radius of sensors whose cell is empty').argParser(parseLength),
    new Option('--mobile-radius <metres>', 'sensing radius of the mobiles (default: --radius)').argParser(parseLength),
    new Option('--mobiles <file>', 'a second file, of where the mobiles stand'),
    new Option('--max-travel <metres>', 'the farthest any mobile can move').argParser(parseAmount),
    new Option('--min-energy <level>', 'leave sensors with less energy unused; 20% is 0.2').argParser(parseEnergy),
    new Option('--no-direct', 'allow no barrier made of mobiles alone'),
    new Option('--name <text>', "the scenario's name"),
  ]);
  addGroup('Reading a table or map file:', [
    new Option('--column <ROLE=HEADER>', `which column has a role: ${ROLES.join(' ')}`).argParser(addColumn),
    new Option('--mobile-column <ROLE=HEADER>', 'the same, for the file of mobiles').argParser(addColumn),
    new Option('--where <HEADER=VALUE>', 'keep matching rows; ~ is "contains", != and !~ negate; repeatable').argParser(
      (filter: string, filters: string[] | undefined) => [...(filters ?? []), filter],
    ),
    new Option('--active-on <date>', 'keep rows whose start and end dates enclose this day'),
    new Option('--date-order <order>', 'how to read 03/04/2020').choices(['dmy', 'mdy', 'ymd']),
    new Option('--decimal <mark>', 'the decimal mark, where 1,234 could be either').choices(['point', 'comma']),
    new Option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251'),
    new Option('--sheet <name>', "a workbook's sheet, by name or number"),
  ]);
  return command;
}

function parseNumber(text: string, accepts: (value: number) => boolean, demand: string): number {
  const value = /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (Number.isFinite(value) && accepts(value)) return value;
  throw new InvalidArgumentError(`It must be ${demand}.`);
}

function parseCount(text: string): number {
  return parseNumber(text, (value) => Number.isInteger(value) && value >= 1, 'a whole number, 1 or more');
}

function parseLength(text: string): number {
  return parseNumber(text, (value) => value > 0, 'a number of metres greater than 0, such as 450 or 2.5');
}

function parseAmount(text: string): number {
  return parseNumber(text, (value) => value >= 0, 'a number, 0 or more');
}

function parseEnergy(text: string): number {
  // Rounded as a table's percentages are, so that a cell of 8.2% meets a threshold of 8.2%.
  return text.endsWith('%') ? Number((parseAmount(text.slice(0, -1)) / 100).toPrecision(15)) : parseAmount(text);
}

function addColumn(text: string, columns: ColumnChoices = {}): ColumnChoices {
  const [, typed, header] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  if (header === undefined) throw new InvalidArgumentError('Write it as ROLE=HEADER, such as lat=Latitude.');
  const role = ROLES.find((known) => known.toLowerCase() === typed.toLowerCase().replace(/[\s_-]/g, ''));
  if (role) return { ...columns, [role]: header };
  const meant = closestName(typed, ROLES);
  throw new InvalidArgumentError(`${meant ? `Did you mean "${meant}"? ` : ''}The roles are: ${ROLES.join(', ')}.`);
}

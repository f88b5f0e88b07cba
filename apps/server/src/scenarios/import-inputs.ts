import { ROLES } from '@cordon/formats';
import { builder } from '../graphql/builder.ts';
import { given } from '../graphql/given.ts';
import type { ImportRequest, Upload } from './tasks.ts';

export const UploadInput = builder.inputType('FileInput', {
  description: 'A file, as either `base64` or `text`. Its content, not its name, decides how it is read.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'For messages, and as the default name of the scenario.' }),
    base64: t.field({ type: 'Base64', description: 'Its bytes, in any format and encoding.' }),
    text: t.string({ description: 'Its content, if that is text.' }),
  }),
});

const ColumnsInput = builder.inputType('ColumnChoices', {
  description: 'The column for each role: its header, its number from 1, or `none` to leave the role unused.',
  fields: (t) => Object.fromEntries(ROLES.map((role) => [role, t.string({ description: `The column for ${role}.` })])),
});

export const OptionsInput = builder.inputType('ImportOptions', {
  description: 'The command-line flags of the same names. Each overrides what the file says. Lengths are in metres.',
  fields: (t) => ({
    name: t.string({ description: "The scenario's name." }),
    k: t.int({ description: 'How many barriers are wanted.' }),
    length: t.float({ description: "With `width`, the belt 0 ≤ x ≤ length, 0 ≤ y ≤ width in the file's own plane." }),
    width: t.float({ description: "The belt's width." }),
    from: t.string({
      description: "One end of the belt's centre line: `latitude,longitude`, or `x,y` as in the file.",
    }),
    to: t.string({ description: 'The other end.' }),
    radius: t.float({ description: 'Of every sensor.' }),
    defaultRadius: t.float({ description: 'Of the sensors whose radius cell is empty.' }),
    mobileRadius: t.float({ description: '`radius` by default.' }),
    maxTravel: t.float({ description: 'Of every mobile.' }),
    minEnergy: t.float({ description: 'Sensors with less energy are not used.' }),
    allowDirect: t.boolean({ description: 'Whether a barrier may be made of mobiles alone.' }),
    mobiles: t.field({ type: UploadInput, description: 'A second file, of mobiles, in the same coordinates.' }),
    columns: t.field({ type: ColumnsInput, description: 'Which column means what.' }),
    mobileColumns: t.field({ type: ColumnsInput, description: 'The same for the file of mobiles.' }),
    where: t.stringList({ description: '`HEADER=VALUE`, `HEADER~TEXT`, `!=` or `!~`. A row must pass them all.' }),
    activeOn: t.string({ description: 'Keeps the rows whose start and end dates enclose this day.' }),
    dateOrder: t.string({ description: '`dmy`, `mdy` or `ymd`, where dates could be read either way.' }),
    decimal: t.string({ description: '`point` or `comma`, where numbers could be read either way.' }),
    encoding: t.string({ description: 'A label such as `windows-1251`, for text that is not Unicode.' }),
    sheet: t.string({ description: "A workbook's sheet, by name or by number from 1." }),
  }),
});

/** The readers check the options' values themselves, so that a preview can report each at its field. */
export function importRequest(input: {
  file: Upload;
  options?: typeof OptionsInput.$inferInput | null;
}): ImportRequest {
  const { columns, mobileColumns, ...rest } = given(input.options);
  const options = { ...rest, columns: columns && given(columns), mobileColumns: mobileColumns && given(mobileColumns) };
  return { file: input.file, options: options as ImportRequest['options'] };
}

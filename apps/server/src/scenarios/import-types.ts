import type { Point } from '@cordon/core';
import type {
  FileReport,
  ImportIssue,
  ImportPreview,
  ImportReport,
  LeftOut,
  PreviewColumn,
  PreviewPoint,
  SuggestedBelt,
} from '@cordon/formats';
import { type Properties, record } from '../graphql/fields.ts';

const FORMATS = 'scenario, text, xlsx, json, geojson, kml or gpx';

const RowType = record<LeftOut['rows'][number]>('LeftOutRow', 'A row that was left out.', {
  row: ['Int', "The number that an editor or spreadsheet shows, or a feature's place in its file."],
  id: ['String', 'The id in that row.'],
});

const LeftOutType = record<LeftOut>('LeftOut', 'Rows that were left out for one reason.', {
  reason: ['String', 'filtered, inactive, undated, no-position or outside-belt.'],
  label: ['String', 'The reason in words.'],
  count: ['Int', 'How many.'],
  rows: [[RowType], 'The first hundred.'],
});

const UsedColumnType = record<FileReport['columns'][number]>('UsedColumn', 'A column that was used.', {
  role: ['String', 'A field of `ColumnChoices`.'],
  header: ['String', 'Its header.'],
});

const FileReportType = record<FileReport>('FileReport', 'What became of the rows of one file.', {
  name: ['String', "The file's name."],
  format: ['String', `One of ${FORMATS}.`],
  read: ['Int', '`sensors` and `mobiles`, plus all that were left out.'],
  sensors: ['Int', 'Rows that became sensors.'],
  mobiles: ['Int', 'Rows that became mobiles.'],
  leftOut: [[LeftOutType], 'The other rows, by reason.'],
  columns: [[UsedColumnType], 'The columns that were used.'],
});

export const ReportType = record<ImportReport>('ImportReport', 'What an import understood.', {
  files: [[FileReportType], 'The file, then the file of mobiles if there is one.'],
  warnings: [['String'], 'Things that may be wrong in the data.'],
  notes: [['String'], 'Defaults that were applied.'],
});

const ChoiceType = record<NonNullable<ImportIssue['choices']>[number]>(
  'ImportChoice',
  'An answer to an open question.',
  {
    label: ['String', 'The answer in words.'],
    options: ['JSON', 'Merge these into the `ImportOptions`, `columns` role by role, and ask again.'],
  },
);

const IssueType = record<ImportIssue>('ImportIssue', 'Something that stops an import.', {
  message: ['String', 'The place and the cause.'],
  hint: ['String', 'The way out on the command line.', 'nullable'],
  option: ['String', 'The field of `ImportOptions` that is at fault or missing.', 'nullable'],
  row: ['Int', 'The row at fault.', 'nullable'],
  column: ['String', 'The header of the column at fault.', 'nullable'],
  choices: [[ChoiceType], 'The answers, if this is an open question.', 'nullable'],
});

const ColumnType = record<PreviewColumn>('PreviewColumn', 'A column that was found.', {
  header: ['String', 'Its header.'],
  samples: [['String'], 'Up to five different values.'],
  filled: ['Int', 'How many rows have a value.'],
  role: ['String', 'What it is taken to mean: a field of `ColumnChoices`.', 'nullable'],
});

const coordinates = {
  x: ['Float', 'For degrees, the longitude.'],
  y: ['Float', 'For degrees, the latitude.'],
} satisfies Properties<Point>;

const CornerType = record<Point>('PreviewCorner', "A place in the file's own coordinates.", coordinates);

const PointType = record<PreviewPoint>('PreviewPoint', "A row's place in the file's own coordinates.", {
  ...coordinates,
  id: ['String', 'The id in that row.'],
  status: ['String', 'sensor, mobile, or why it is left out: filtered, inactive, undated or outside-belt.'],
});

const SuggestionType = record<SuggestedBelt>('SuggestedBelt', 'A belt, ready to pass back as options.', {
  from: ['String', 'One end of its centre line.'],
  to: ['String', 'The other end.'],
  width: ['Float', 'In metres.'],
});

const SettingsType = record<NonNullable<ImportPreview['settings']>>(
  'PreviewSettings',
  'What the scenario would hold.',
  {
    name: ['String', 'Its name.', 'nullable'],
    k: ['Int', 'How many barriers are wanted.'],
    length: ['Float', "The belt's length in metres."],
    width: ['Float', "The belt's width in metres."],
    mobileRadius: ['Float', 'The sensing radius of every mobile.'],
  },
);

export const PreviewType = record<ImportPreview>('ImportPreview', 'As much as could be understood of a file.', {
  issues: [[IssueType], 'Empty exactly when `importScenario` would succeed.'],
  format: ['String', `One of ${FORMATS}.`, 'nullable'],
  sheets: [['String'], "A workbook's sheets."],
  columns: [[ColumnType], 'The columns found.'],
  coordinates: ['String', 'degrees or plane.', 'nullable'],
  report: [ReportType, 'Null until the rows can be read.', 'nullable'],
  points: [[PointType], 'At most 5,000, evenly drawn. Across the antimeridian, longitudes run on past ±180.'],
  pointCount: ['Int', 'How many points there are in all.'],
  outline: [[CornerType], 'The belt as a polygon, in the same coordinates as the points.', 'nullable'],
  suggestedBelt: [SuggestionType, 'The narrowest belt that holds the sensors that pass the filters.', 'nullable'],
  settings: [SettingsType, 'Null while there are issues.', 'nullable'],
});

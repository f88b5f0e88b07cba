export { describeReport } from './import/describe-report.ts';
export { importScenario } from './import/import-scenario.ts';
export type { ImportIssue } from './import/issue.ts';
export { type ColumnChoices, type ImportOptions, type Role, ROLES } from './import/options.ts';
export type { ImportPreview, PreviewColumn, PreviewPoint, SuggestedBelt } from './import/preview-types.ts';
export type { FileFormat, FileReport, ImportReport, LeftOut, LeftOutReason } from './import/report.ts';
export { writeScenario } from './scenario/write-scenario.ts';
export { readJson } from './text/json.ts';
export { checkFileSize, FILE_LIMITS, type UserFile } from './user-file.ts';

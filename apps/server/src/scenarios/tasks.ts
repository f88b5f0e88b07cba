import { type GenerateOptions, generateScenario, InputError, type InputPath, parseScenario } from '@cordon/core';
import {
  type ImportOptions,
  type ImportPreview,
  type ImportReport,
  importScenario,
  previewImport,
  type UserFile,
  writeScenario,
} from '@cordon/formats';
import { assess } from '@cordon/runner';
import { below } from '../graphql/errors.ts';
import { type Draft, draftOf } from './draft.ts';
import { applyEdit, type ScenarioEdit } from './edit.ts';

export interface Upload {
  readonly name: string;
  readonly base64?: string | null;
  readonly text?: string | null;
}

export interface ImportRequest {
  readonly file: Upload;
  readonly options: Omit<ImportOptions, 'mobiles'> & { readonly mobiles?: Upload };
}

export function draftDocument(text: string): Draft {
  return below(['document'], () => draftOf(parseScenario(JSON.parse(text))));
}

export function draftEdited(text: string, edit: ScenarioEdit): Draft {
  return below(['edit'], () => draftOf(parseScenario(applyEdit(JSON.parse(text), edit))));
}

export function draftGenerated(options: GenerateOptions): Draft {
  return below(['options'], () => draftOf(generateScenario(options)));
}

export async function draftImported(request: ImportRequest): Promise<{ draft: Draft; report: ImportReport }> {
  const { scenario, report } = await importScenario(...decodeFiles(request));
  return { draft: draftOf(scenario), report };
}

export function previewFile(request: ImportRequest): Promise<ImportPreview> {
  return previewImport(...decodeFiles(request));
}

export function assessScenario(text: string, upTo: number | undefined): string {
  return JSON.stringify(assess(JSON.parse(text), { upTo }));
}

export function exportScenario(text: string, name: string): string {
  const { format, name: _formerName, ...rest } = JSON.parse(text);
  return writeScenario({ format, name, ...rest });
}

function decodeFiles({ file, options }: ImportRequest): [UserFile, ImportOptions] {
  const mobiles = options.mobiles && decode(options.mobiles, ['options', 'mobiles']);
  return [decode(file, ['file']), { ...options, mobiles }];
}

function decode({ name, base64, text }: Upload, path: InputPath): UserFile {
  if (text != null && base64 == null) return { name, bytes: Buffer.from(text) };
  if (text != null || base64 == null) throw new InputError([{ path, message: 'needs either "base64" or "text".' }]);
  // Buffer skips what it cannot read, and that would be a silently different file.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(base64)) {
    throw new InputError([{ path: [...path, 'base64'], message: 'is not base64. Leave out any "data:" prefix.' }]);
  }
  return { name, bytes: Buffer.from(base64, 'base64') };
}

import { PLAN_FORMATS } from '@cordon/formats';
import { record } from './fields.ts';

export interface Download {
  readonly fileName: string;
  readonly mediaType: string;
  readonly text: string;
}

export const DownloadType = record<Download>('Download', 'A file to save.', {
  fileName: ['String', 'A name that is safe on any file system.'],
  mediaType: ['String', 'Such as text/csv.'],
  text: ['String', 'The content. Save it as UTF-8.'],
});

const FILE_TYPES = {
  ...PLAN_FORMATS,
  markdown: { extension: '.md', mediaType: 'text/markdown' },
  latex: { extension: '.tex', mediaType: 'application/x-tex' },
  table: { extension: '.txt', mediaType: 'text/plain' },
} as const;

export function download(title: string, format: keyof typeof FILE_TYPES, text: string): Download {
  const { extension, mediaType } = FILE_TYPES[format];
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['cordon'];
  return { fileName: `${Array.from(words.join('-')).slice(0, 60).join('')}${extension}`, mediaType, text };
}

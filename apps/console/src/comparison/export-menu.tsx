import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { DownloadMenu } from '@/download/download-menu.tsx';
import { fileName } from '@/download/save-file.ts';
import { exportText, type Source } from './source.ts';

const FORMATS = {
  CSV: 'Table as CSV',
  LATEX: 'Tables as LaTeX',
  MARKDOWN: 'Tables as Markdown',
  JSON: 'Everything as JSON',
};
const EXTENSIONS = { CSV: 'csv', LATEX: 'tex', MARKDOWN: 'md', JSON: 'json' };

export function ExportMenu({ title, source }: { readonly title: string; readonly source: Source }): ReactNode {
  const client = useApolloClient();
  return (
    <DownloadMenu
      label="Export"
      formats={FORMATS}
      write={async (format) => ({
        fileName: fileName(title, EXTENSIONS[format]),
        text: await exportText(client, source, format),
      })}
    />
  );
}

import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '@/api/use-action.ts';
import { Button } from '@/ui/button.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { saveFile } from './save-file.ts';

interface Props<Format extends string> {
  readonly label: string;
  /** Each format, in words. */
  readonly formats: Partial<Record<Format, string>>;
  readonly write: (format: Format) => Promise<{ fileName: string; text: string }>;
}

export function DownloadMenu<Format extends string>({ label, formats, write }: Props<Format>): ReactNode {
  const save = useAction((format: Format) => write(format).then(({ fileName, text }) => saveFile(fileName, text)), {
    toastErrors: true,
  });
  return (
    <Menu
      trigger={
        <Button icon={Download} pending={save.pending}>
          {label}
        </Button>
      }
    >
      {(Object.keys(formats) as Format[]).map((format) => (
        <MenuItem key={format} onSelect={() => save.run(format)}>
          {formats[format]}
        </MenuItem>
      ))}
    </Menu>
  );
}

import clsx from 'clsx';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface Props {
  readonly label: string;
  readonly hint?: string;
  /** One line high, for a file that is not the page's subject. */
  readonly compact?: boolean;
  readonly onFile: (file: File) => void;
}

/** The browser's own file input, stretched unseen over the zone: it takes a drop, a click and the keyboard. */
export function DropZone({ label, hint, compact, onFile }: Props): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <div
      className={clsx(
        'relative flex items-center justify-center rounded-lg border border-dashed text-center outline-offset-2 outline-accent transition-colors hover:border-accent has-focus-visible:outline-2',
        compact ? 'min-h-10 gap-2 px-3 text-[13px]' : 'flex-col gap-1 px-6 py-20',
        over ? 'border-accent bg-accent-soft' : 'border-line-strong bg-surface',
      )}
    >
      <FileUp className={compact ? 'size-4 shrink-0 text-muted' : 'mb-2 size-9 stroke-[1.5] text-accent'} />
      <p className={clsx(!compact && 'text-base font-semibold')}>{label}</p>
      {hint && <p className="max-w-md text-muted">{hint}</p>}
      <input
        type="file"
        aria-label={label}
        title=""
        className="absolute inset-0 size-full cursor-pointer text-[0px] opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file, once corrected, can be chosen again.
          target.value = '';
        }}
      />
    </div>
  );
}

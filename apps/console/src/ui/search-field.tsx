import clsx from 'clsx';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDebouncedCallback } from 'use-debounce';
import { CONTROL } from './field.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  /** Called once typing pauses. */
  readonly onChange: (value: string) => void;
  readonly className?: string;
}

export function SearchField({ label, value, onChange, className }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = useDebouncedCallback((text: string) => {
    onChange(text);
    setDraft(undefined);
  }, 250);
  return (
    <div className={clsx('relative', className)}>
      <Search className="pointer-events-none absolute top-2 left-2.5 size-4 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        className={clsx(CONTROL, 'h-8 pl-8')}
        value={draft ?? value}
        onChange={({ target }) => {
          setDraft(target.value);
          commit(target.value);
        }}
      />
    </div>
  );
}

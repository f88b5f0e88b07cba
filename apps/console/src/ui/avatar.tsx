import type { ReactNode } from 'react';

const letters = new Intl.Segmenter();

export function Avatar({ name }: { readonly name: string }): ReactNode {
  const initial = letters.segment(name.trim()).containing(0)?.segment;
  return (
    <span
      aria-hidden
      className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase"
    >
      {initial}
    </span>
  );
}

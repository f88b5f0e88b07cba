import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** What is inside, in a few words, so that it need not be opened to know. */
  readonly summary?: ReactNode;
  /** Opens it whenever this becomes true, as when a field inside is refused. */
  readonly open?: boolean;
  readonly children: ReactNode;
}

/** Fields that most people can leave alone. */
export function Disclosure({ title, summary, open, children }: Props): ReactNode {
  return (
    <details
      ref={(details) => {
        if (details && open) details.open = true;
      }}
      // A browser cannot point at an invalid field that is folded away.
      onInvalidCapture={({ currentTarget }) => (currentTarget.open = true)}
      className="group/disclosure"
    >
      <summary className="flex min-h-7 list-none items-center gap-1.5 rounded text-[13px]">
        <ChevronRight className="size-4 shrink-0 text-muted transition-transform group-open/disclosure:rotate-90" />
        <span className="shrink-0 font-medium">{title}</span>
        <span className="truncate text-muted">{summary}</span>
      </summary>
      <div className="space-y-3 pt-2">{children}</div>
    </details>
  );
}

import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';

interface Props {
  /** Such as "51–100 of 2,400 runs". */
  readonly summary: ReactNode;
  /** Left out where there is no such page. */
  readonly onPrevious?: () => void;
  readonly onNext?: () => void;
}

export function Pager({ summary, onPrevious, onNext }: Props): ReactNode {
  return (
    <div className="flex min-h-10 items-center gap-1 border-t pr-2 pl-4 text-[13px] text-muted">
      <span className="flex-1 tabular-nums">{summary}</span>
      {(onPrevious || onNext) && (
        <>
          <IconButton icon={ChevronLeft} label="Previous page" disabled={!onPrevious} onClick={onPrevious} />
          <IconButton icon={ChevronRight} label="Next page" disabled={!onNext} onClick={onNext} />
        </>
      )}
    </div>
  );
}

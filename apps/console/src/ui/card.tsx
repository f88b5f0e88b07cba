import clsx from 'clsx';
import type { ReactNode } from 'react';

interface Props {
  readonly title?: string;
  readonly description?: ReactNode;
  readonly actions?: ReactNode;
  /** No padding, for a table or a list that runs from edge to edge. */
  readonly flush?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: Props): ReactNode {
  return (
    <section className={clsx('min-w-0 rounded-lg border bg-surface', flush && 'overflow-hidden', className)}>
      {title && (
        <div className={clsx('flex flex-wrap items-start gap-x-4 gap-y-2 px-4 pt-3', flush && 'border-b pb-3')}>
          <div className="min-w-0 flex-1 basis-48">
            <h2 className="leading-7 font-semibold wrap-break-word">{title}</h2>
            {description && <div className="text-[13px] text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <div className={clsx(!flush && 'p-4', !flush && title && 'pt-3')}>{children}</div>
    </section>
  );
}

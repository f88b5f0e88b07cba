import type { ReactNode } from 'react';
import { useDocumentTitle } from './page.tsx';

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** A page that asks one short thing, in a narrow card. */
export function Sheet({ title, description, footer, children }: Props): ReactNode {
  useDocumentTitle(title);
  return (
    <div className="mx-auto w-full max-w-sm sm:mt-[8vh]">
      <div className="rounded-xl border bg-surface p-6 shadow-xs">
        <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
        {children && <div className="mt-5">{children}</div>}
      </div>
      {footer && <div className="mt-4 space-y-2 px-6 text-center text-[13px] text-muted">{footer}</div>}
    </div>
  );
}

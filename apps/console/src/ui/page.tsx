import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useEffect } from 'react';

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Cordon`;
  }, [title]);
}

interface Props {
  readonly title: string;
  /** The pages above this one, outermost first. */
  readonly trail?: readonly { readonly label: string; readonly href: string }[];
  /** Beside the title. */
  readonly badges?: ReactNode;
  readonly description?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A page's heading, and its sections evenly spaced. */
export function Page({ title, trail, badges, description, actions, children }: Props): ReactNode {
  useDocumentTitle(title);
  return (
    <div className="space-y-5">
      <div>
        {trail && (
          <nav aria-label="Breadcrumb" className="mb-1 flex items-center gap-1 text-[13px] text-muted">
            {trail.map(({ label, href }) => (
              <span key={href} className="flex min-w-0 items-center gap-1">
                <Link href={href} className="truncate hover:text-ink hover:underline">
                  {label}
                </Link>
                <ChevronRight className="size-3.5 shrink-0" />
              </span>
            ))}
          </nav>
        )}
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-72">
            <div className="flex min-h-8 flex-wrap items-center gap-x-2.5 gap-y-1">
              <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
              {badges}
            </div>
            {description && <div className="mt-0.5 text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      </div>
      {children}
    </div>
  );
}

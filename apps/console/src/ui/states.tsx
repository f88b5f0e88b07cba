import { CloudOff, Lock, LogIn, type LucideIcon, RotateCw, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { errorCode, errorMessage } from '@/api/errors.ts';
import { Button, LinkButton } from './button.tsx';

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** 1 where it is all that the page holds. */
  readonly level?: 1;
  /** What to do next. */
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, level, children, actions }: EmptyProps): ReactNode {
  const Title = level ? 'h1' : 'p';
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-12 text-center">
      <span className="mb-3 grid size-10 place-items-center rounded-full bg-sunken text-muted">
        <Icon className="size-5" />
      </span>
      <Title className="font-semibold">{title}</Title>
      {children && <p className="mt-1 max-w-full wrap-break-word text-muted">{children}</p>}
      {actions && <div className="mt-4 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

const OUTLINES = {
  page: { frame: 'space-y-5', blocks: ['h-8 w-64', 'h-20', 'h-80'] },
  sheet: { frame: 'mx-auto max-w-sm sm:mt-[8vh]', blocks: ['h-72'] },
  rows: { frame: 'space-y-3 p-4', blocks: ['h-5', 'h-5 w-11/12', 'h-5 w-2/3'] },
};

type Shape = keyof typeof OUTLINES;

/** The outline of what is coming: a whole page, a sheet, or some rows inside a card. */
export function Loading({ shape = 'rows' }: { readonly shape?: Shape }): ReactNode {
  const { frame, blocks } = OUTLINES[shape];
  return (
    <div role="status" aria-label="Loading" className={frame}>
      {blocks.map((size) => (
        <div key={size} className={`animate-pulse rounded-md bg-line/60 ${size}`} />
      ))}
    </div>
  );
}

interface ErrorProps {
  readonly error: unknown;
  readonly onRetry?: () => void;
}

const home = <LinkButton href={routes.home()}>Go to the team home</LinkButton>;

export function NotFound(): ReactNode {
  return (
    <EmptyState icon={SearchX} title="Not found" actions={home}>
      The address may be incomplete, or this belongs to a team that you are not in.
    </EmptyState>
  );
}

export function NotAllowed({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <EmptyState icon={Lock} title="Your role does not allow this" actions={home}>
      {children}
    </EmptyState>
  );
}

function ErrorState({ error, onRetry }: ErrorProps): ReactNode {
  switch (errorCode(error)) {
    case 'NOT_FOUND':
      return <NotFound />;
    case 'FORBIDDEN':
      return <NotAllowed>{errorMessage(error)}</NotAllowed>;
    case 'UNAUTHENTICATED':
      return (
        <EmptyState
          icon={LogIn}
          title="You have been signed out"
          actions={<Button onClick={() => location.reload()}>Sign in again</Button>}
        />
      );
    default:
      return (
        <div role="alert">
          <EmptyState
            icon={CloudOff}
            title="This could not be loaded"
            actions={
              onRetry && (
                <Button icon={RotateCw} onClick={onRetry}>
                  Try again
                </Button>
              )
            }
          >
            {errorMessage(error)}
          </EmptyState>
        </div>
      );
  }
}

interface QueryStateProps {
  readonly query: { readonly error?: unknown; readonly refetch: () => Promise<unknown> };
  readonly shape?: Shape;
}

/** What stands in for a query that has no data yet: why it failed, or that it is loading. */
export function QueryState({ query, shape }: QueryStateProps): ReactNode {
  if (!query.error) return <Loading shape={shape} />;
  // A second failure comes back as `query.error` too.
  return <ErrorState error={query.error} onRetry={() => void query.refetch().catch(() => {})} />;
}

import clsx from 'clsx';
import type { ReactNode } from 'react';
import { errorMessage, fieldErrors } from '@/api/errors.ts';
import { Notice } from './notice.tsx';

interface Props {
  /** `text(name)` is what the control of that name holds. */
  readonly onSubmit: (text: (name: string) => string) => void;
  readonly error?: unknown;
  /** The paths whose errors are shown at a field. Any other error is shown at the top, so none is lost. */
  readonly fields?: readonly string[];
  readonly className?: string;
  readonly children: ReactNode;
}

export function Form({ onSubmit, error, fields = [], className, children }: Props): ReactNode {
  const refused = Object.keys(fieldErrors(error));
  const shownAtFields = refused.length > 0 && refused.every((path) => fields.includes(path));
  return (
    <form
      // Submitted before the scripts have loaded, a GET would put a password in the address.
      method="post"
      className={clsx('space-y-4', className)}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const values = new FormData(event.currentTarget);
        onSubmit((name) => (values.get(name) as string | null) ?? '');
      }}
    >
      {error != null && !shownAtFields && <Notice tone="bad">{errorMessage(error)}</Notice>}
      {children}
    </form>
  );
}

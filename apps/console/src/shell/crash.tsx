import { Bug, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button.tsx';
import { EmptyState } from '@/ui/states.tsx';

/** Reloading, rather than drawing again, also mends a page whose scripts were replaced by an upgrade. */
export function Crash({ error }: { readonly error: Error }): ReactNode {
  const reload = (
    <Button icon={RotateCw} onClick={() => location.reload()}>
      Reload the page
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState level={1} icon={Bug} title="This page stopped working" actions={reload}>
        Your saved work is safe. If it happens again, report this page's address and the message “{error.message}”.
      </EmptyState>
    </div>
  );
}

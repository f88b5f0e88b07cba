import { useReactiveVar } from '@apollo/client/react';
import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDebounce } from 'use-debounce';
import { reconnecting } from '@/api/connection.ts';

/** A connection that is back sooner than this is not worth a word. */
const PATIENCE_MS = 400;

export function Reconnecting(): ReactNode {
  const [shown] = useDebounce(useReactiveVar(reconnecting), PATIENCE_MS);
  return (
    <div role="status" className="pointer-events-none fixed inset-x-4 bottom-4 z-50 flex justify-center">
      {shown && (
        <p className="floating flex items-center gap-2 px-3 py-2">
          <LoaderCircle className="size-4 shrink-0 animate-spin text-warn" />
          <span>
            <span className="font-medium">Reconnecting.</span>{' '}
            <span className="text-muted">This page will catch up when the server answers.</span>
          </span>
        </p>
      )}
    </div>
  );
}

import type { ReactNode } from 'react';
import { solverColour } from '@/theme/palette.ts';

/** A solver in its colour. `label` tells one setting of it from another. */
export function SolverName({ id, label = id }: { readonly id: string; readonly label?: string }): ReactNode {
  return (
    <span className="inline-flex max-w-full items-baseline gap-1.5 font-medium">
      <span className="size-2.5 shrink-0 rounded-full" style={{ background: solverColour(id) }} />
      <span className="truncate">{label}</span>
    </span>
  );
}

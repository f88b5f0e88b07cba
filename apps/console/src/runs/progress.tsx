import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ProgressFragment } from '@/generated/graphql.ts';
import { formatNumber } from '@/text/numbers.ts';
import { Badge } from '@/ui/badge.tsx';

graphql(`
  fragment Progress on Progress {
    total
    finished
    queued
    running
    succeeded
    failed
    cancelled
  }
`);

const TONES = { succeeded: 'good', failed: 'bad', cancelled: 'neutral', running: 'accent', queued: 'neutral' } as const;

/** How many runs are in each state that has any. */
export function StateCounts({ progress }: { readonly progress: ProgressFragment }): ReactNode {
  return (
    <span className="inline-flex flex-wrap gap-1">
      {(Object.keys(TONES) as (keyof typeof TONES)[])
        .filter((state) => progress[state] > 0)
        .map((state) => (
          <Badge key={state} tone={TONES[state]}>
            {formatNumber(progress[state])} {state}
          </Badge>
        ))}
    </span>
  );
}

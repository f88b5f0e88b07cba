import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ProgressFragment } from '@/generated/graphql.ts';
import { CountBadges } from '@/ui/count-badges.tsx';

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
      <CountBadges tones={TONES} counts={progress} />
    </span>
  );
}

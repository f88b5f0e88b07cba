import { Ban, Check, Clock, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from './badge.tsx';

const STATES = {
  QUEUED: { children: 'Queued', tone: 'neutral', icon: Clock },
  RUNNING: { children: 'Running', tone: 'accent', icon: Play },
  SUCCEEDED: { children: 'Succeeded', tone: 'good', icon: Check },
  FAILED: { children: 'Failed', tone: 'bad', icon: X },
  CANCELLED: { children: 'Cancelled', tone: 'neutral', icon: Ban },
} as const;

export function RunStateBadge({ state }: { readonly state: keyof typeof STATES }): ReactNode {
  return <Badge {...STATES[state]} />;
}

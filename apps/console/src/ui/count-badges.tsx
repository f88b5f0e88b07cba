import type { ReactNode } from 'react';
import { formatNumber } from '@/text/numbers.ts';
import { Badge, type Tone } from './badge.tsx';

interface Props<Name extends string> {
  readonly tones: Readonly<Record<Name, Tone>>;
  readonly counts: Readonly<Record<NoInfer<Name>, number>>;
}

/** A badge such as "3 failed" for each count above 0, in the order of `tones`. */
export function CountBadges<Name extends string>({ tones, counts }: Props<Name>): ReactNode {
  return (Object.keys(tones) as Name[])
    .filter((name) => counts[name] > 0)
    .map((name) => (
      <Badge key={name} tone={tones[name]}>
        {formatNumber(counts[name])} {name}
      </Badge>
    ));
}

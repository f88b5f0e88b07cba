import type { ReactNode } from 'react';

/** Two stationary sensors, and the mobile that closes their gap. */
export function Logo({ size = 24 }: { readonly size?: number }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" width={size} height={size} className="shrink-0 text-on-accent">
      <rect width={32} height={32} rx={7} fill="var(--accent)" />
      <circle cx={7.5} cy={19} r={4.5} fill="currentColor" />
      <circle cx={24.5} cy={19} r={4.5} fill="currentColor" />
      <circle cx={16} cy={13.5} r={4.5} fill="none" stroke="currentColor" strokeWidth={2} />
    </svg>
  );
}

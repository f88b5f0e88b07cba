import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly total: number;
}

export function ProgressBar({ label, value, total }: Props): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={total}
      className="h-1.5 min-w-16 overflow-hidden rounded-full bg-line"
    >
      <div className="h-full bg-accent transition-[width]" style={{ width: `${(100 * value) / (total || 1)}%` }} />
    </div>
  );
}

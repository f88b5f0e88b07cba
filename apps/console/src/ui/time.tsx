import { type ReactNode, useEffect, useState } from 'react';
import { NO_VALUE } from '@/text/numbers.ts';
import { formatDateTime, formatRelative } from '@/text/times.ts';

/** "5 minutes ago", kept current, with the exact time on hover. */
export function Time({ value }: { readonly value: string | null | undefined }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 30_000);
    return () => clearInterval(timer);
  }, []);
  if (!value) return NO_VALUE;
  return (
    <time dateTime={value} title={formatDateTime(value)} className="whitespace-nowrap">
      {formatRelative(value, now)}
    </time>
  );
}

'use client';

import type { ReactNode } from 'react';
import { Crash } from '@/shell/crash.tsx';
import { PlainFrame } from '@/shell/frame.tsx';

export default function CrashPage({ error }: { readonly error: Error }): ReactNode {
  return (
    <PlainFrame>
      <Crash error={error} />
    </PlainFrame>
  );
}

'use client';

import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { LinkButton } from '@/ui/button.tsx';
import { EmptyState } from '@/ui/states.tsx';
import { PlainFrame } from './frame.tsx';

export function NotFoundPage(): ReactNode {
  const home = <LinkButton href={routes.home()}>Go to the team home</LinkButton>;
  return (
    <PlainFrame>
      <EmptyState level={1} icon={SearchX} title="There is no page at this address" actions={home}>
        Check that the link was copied whole.
      </EmptyState>
    </PlainFrame>
  );
}

'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { Logo } from './logo.tsx';
import { ThemeMenu } from './theme-menu.tsx';

const COLUMN = 'mx-auto w-full max-w-360 px-4 sm:px-6';

interface Props {
  /** Follows the logo. */
  readonly bar?: ReactNode;
  readonly children: ReactNode;
}

export function Frame({ bar, children }: Props): ReactNode {
  return (
    <>
      <header className="border-b bg-surface">
        <a href="#content" className="floating fixed -top-20 left-2 px-3 py-2 focus:top-2">
          Skip to the content
        </a>
        <div className={`${COLUMN} flex flex-wrap items-center gap-x-2`}>
          <Link
            href={routes.home()}
            className="flex h-12 items-center gap-2 text-[15px] font-semibold -outline-offset-2"
          >
            <Logo />
            Cordon
          </Link>
          {bar}
        </div>
      </header>
      <main id="content" className={`${COLUMN} pt-5 pb-16 sm:pt-6`}>
        {children}
      </main>
    </>
  );
}

/** For pages that need no account. */
export function PlainFrame({ children }: Pick<Props, 'children'>): ReactNode {
  return (
    <Frame
      bar={
        <div className="ml-auto flex">
          <ThemeMenu />
        </div>
      }
    >
      {children}
    </Frame>
  );
}

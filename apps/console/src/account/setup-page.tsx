'use client';

import { useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { LinkButton } from '@/ui/button.tsx';
import { Sheet } from '@/ui/sheet.tsx';
import { QueryState } from '@/ui/states.tsx';
import { EntryQuery } from './entry.ts';
import { NewAccountForm } from './new-account-form.tsx';

export function SetupAdvice(): ReactNode {
  return (
    <Sheet
      title="Welcome to Cordon"
      description="There is no account yet. To create the first, open the link that Cordon printed when it started."
      footer="Lost it? Start Cordon again, and it prints a new one."
    >
      <p className="rounded-lg bg-sunken p-3 font-mono text-xs leading-5 wrap-anywhere">
        Create the first account at {location.origin}/setup?token=…
      </p>
    </Sheet>
  );
}

export function SetupPage(): ReactNode {
  const token = useSearchParams().get('token');
  const query = useQuery(EntryQuery);
  if (!query.data) return <QueryState query={query} shape="sheet" />;
  if (!query.data.installation.needsFirstAccount) {
    return (
      <Sheet title="Cordon is already set up" description="This link made the first account, and works only once.">
        <LinkButton variant="primary" className="w-full" href={routes.home()}>
          Continue
        </LinkButton>
      </Sheet>
    );
  }
  if (!token) return <SetupAdvice />;
  return (
    <Sheet
      title="Create the first account"
      description="You will own a new team, with example scenarios and a comparison of solvers to explore."
    >
      <NewAccountForm token={token} namesTeam />
    </Sheet>
  );
}

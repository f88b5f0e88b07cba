'use client';

import { useQuery } from '@apollo/client/react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { Sheet } from '@/ui/sheet.tsx';
import { QueryState } from '@/ui/states.tsx';
import { EntryQuery } from './entry.ts';
import { NewAccountForm } from './new-account-form.tsx';
import { SetupAdvice } from './setup-page.tsx';

export function HaveAccount({ next }: { readonly next?: string }): ReactNode {
  return (
    <p>
      Have an account?{' '}
      <Link className="link" href={routes.signIn(next)}>
        Sign in
      </Link>
    </p>
  );
}

export function SignUpPage(): ReactNode {
  const query = useQuery(EntryQuery);
  if (!query.data) return <QueryState query={query} shape="sheet" />;
  const { needsFirstAccount, openSignup } = query.data.installation;
  if (openSignup) {
    return (
      <Sheet title="Create an account" footer={<HaveAccount />}>
        <NewAccountForm />
      </Sheet>
    );
  }
  if (needsFirstAccount) return <SetupAdvice />;
  return (
    <Sheet
      title="Accounts are by invitation"
      description="Ask an owner of your team for an invitation link."
      footer={<HaveAccount />}
    />
  );
}

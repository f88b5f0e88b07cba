'use client';

import { useQuery } from '@apollo/client/react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { returnAddress } from '@/address/return-address.ts';
import { routes } from '@/address/routes.ts';
import { useAction } from '@/api/use-action.ts';
import { signIn } from '@/session/auth.ts';
import { Button } from '@/ui/button.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Sheet } from '@/ui/sheet.tsx';
import { QueryState } from '@/ui/states.tsx';
import { EntryQuery } from './entry.ts';
import { PasswordField } from './password-field.tsx';
import { SetupAdvice } from './setup-page.tsx';

export function SignInPage(): ReactNode {
  const next = returnAddress(useSearchParams().get('next'), location.origin);
  const query = useQuery(EntryQuery);
  const { run, pending, error } = useAction(signIn);
  const signedIn = !query.loading && Boolean(query.data?.viewer);
  useEffect(() => {
    if (signedIn) location.replace(next);
  }, [signedIn, next]);

  if (!query.data || signedIn) return <QueryState query={query} shape="sheet" />;
  const { needsFirstAccount, openSignup } = query.data.installation;
  if (needsFirstAccount) return <SetupAdvice />;
  const footer = (
    <>
      <p>
        No account yet?{' '}
        {openSignup ? (
          <Link className="link" href={routes.signUp()}>
            Create one
          </Link>
        ) : (
          "Ask a team's owner for an invitation."
        )}
      </p>
      <p>
        Forgot your password? Whoever runs this server can reset it with{' '}
        <code className="whitespace-nowrap">cordon reset-password</code>.
      </p>
    </>
  );
  return (
    <Sheet title="Sign in" footer={footer}>
      <Form onSubmit={(text) => run({ email: text('email'), password: text('password') }, next)} error={error}>
        <TextField label="Email" name="email" type="email" autoComplete="username" required autoFocus />
        <PasswordField label="Password" name="password" />
        <Button type="submit" variant="primary" className="w-full" pending={pending}>
          Sign in
        </Button>
      </Form>
    </Sheet>
  );
}

'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { signOut } from '@/session/auth.ts';
import { ROLES } from '@/team/roles.ts';
import { Button } from '@/ui/button.tsx';
import { Form } from '@/ui/form.tsx';
import { Sheet } from '@/ui/sheet.tsx';
import { QueryState } from '@/ui/states.tsx';
import { NewAccountForm } from './new-account-form.tsx';
import { HaveAccount } from './sign-up-page.tsx';

const OfferQuery = graphql(`
  query Offer($token: String!) {
    invitation(token: $token) {
      teamName
      role
    }
    viewer {
      id
      email
    }
  }
`);

const AcceptInvitation = graphql(`
  mutation AcceptInvitation($token: String!) {
    acceptInvitation(token: $token) {
      id
    }
  }
`);

function JoinForm({ token, email }: { readonly token: string; readonly email: string }): ReactNode {
  const [accept] = useMutation(AcceptInvitation, { variables: { token } });
  const join = useAction(() => accept().then(({ data }) => location.assign(routes.home(data?.acceptInvitation.id))));
  const leave = useAction(signOut);
  return (
    <Form onSubmit={() => join.run()} error={join.error ?? leave.error}>
      <p className="wrap-anywhere text-muted">
        You are signed in as <span className="text-ink">{email}</span>.
      </p>
      <div className="grid gap-2">
        <Button type="submit" variant="primary" pending={join.pending}>
          Join the team
        </Button>
        <Button onClick={() => leave.run(routes.invite(token))}>Use another account</Button>
      </div>
    </Form>
  );
}

export function InvitePage(): ReactNode {
  const token = useSearchParams().get('token') ?? '';
  const query = useQuery(OfferQuery, { variables: { token } });
  if (!query.data) return <QueryState query={query} shape="sheet" />;
  const { invitation, viewer } = query.data;
  if (!invitation) {
    return (
      <Sheet
        title="This invitation no longer works"
        description="It has been used or revoked, or has expired. Ask an owner of the team for a new one."
        footer={<HaveAccount />}
      />
    );
  }
  return (
    <Sheet
      title={`Join ${invitation.teamName}`}
      description={`You are invited as ${ROLES[invitation.role].withArticle}.`}
      footer={!viewer && <HaveAccount next={routes.invite(token)} />}
    >
      {viewer ? (
        <JoinForm token={token} email={viewer.email} />
      ) : (
        <NewAccountForm token={token} action="Create account and join" />
      )}
    </Sheet>
  );
}

import { useMutation, useQuery } from '@apollo/client/react';
import { MailPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { InvitationsQuery as InvitationsData } from '@/generated/graphql.ts';
import { useTeam } from '@/session/team.tsx';
import { Card } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import { Revoke } from './revoke.tsx';
import { ROLES } from './roles.ts';

export const InvitationsQuery = graphql(`
  query Invitations($team: ID!) {
    team(id: $team) {
      id
      invitations(first: 500) {
        nodes {
          id
          label
          role
          expiresAt
        }
      }
    }
  }
`);

const RevokeInvitation = graphql(`
  mutation RevokeInvitation($id: ID!) {
    revokeInvitation(id: $id)
  }
`);

type Invitation = InvitationsData['team']['invitations']['nodes'][number];

export function Invitations(): ReactNode {
  const query = useQuery(InvitationsQuery, { variables: { team: useTeam().id } });
  const [revoke] = useMutation(RevokeInvitation, { refetchQueries: [InvitationsQuery], awaitRefetchQueries: true });
  const columns: Column<Invitation>[] = [
    {
      id: 'label',
      header: 'Meant for',
      cell: ({ label }) => label ?? 'Anyone with the link',
      className: 'wrap-anywhere',
    },
    { id: 'role', header: 'Role', cell: ({ role }) => ROLES[role].label },
    { id: 'expires', header: 'Expires', cell: ({ expiresAt }) => <Time value={expiresAt} /> },
    {
      id: 'revoke',
      header: 'Revoke',
      hideHeader: true,
      numeric: true,
      cell: ({ id, label }) => (
        <Revoke noun="invitation" name={label} onConfirm={() => revoke({ variables: { id } })}>
          Its link will no longer admit anyone.
        </Revoke>
      ),
    },
  ];
  const empty = (
    <EmptyState icon={MailPlus} title="No open invitations">
      Choose Invite someone to make a link, and send it however you like.
    </EmptyState>
  );
  return (
    <Card flush title="Open invitations">
      {query.data ? (
        <DataTable
          label="Open invitations"
          rows={query.data.team.invitations.nodes}
          rowId={({ id }) => id}
          {...{ columns, empty }}
        />
      ) : (
        <QueryState query={query} />
      )}
    </Card>
  );
}

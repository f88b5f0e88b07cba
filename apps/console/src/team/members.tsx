import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { ShowQuery } from '@/api/show-query.tsx';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { MembersQuery as MembersData, Role } from '@/generated/graphql.ts';
import { useCan, useTeam } from '@/session/team.tsx';
import { useViewer, ViewerQuery } from '@/session/viewer.ts';
import { Avatar } from '@/ui/avatar.tsx';
import { Badge } from '@/ui/badge.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Confirm } from '@/ui/confirm.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import { RoleSelect } from './role-select.tsx';
import { ROLES } from './roles.ts';

const MembersQuery = graphql(`
  query Members($team: ID!) {
    team(id: $team) {
      id
      members(first: 500) {
        nodes {
          id
          role
          createdAt
          user {
            id
            name
            email
          }
        }
      }
    }
  }
`);

const ChangeRole = graphql(`
  mutation ChangeRole($teamId: ID!, $userId: ID!, $role: Role!) {
    changeRole(teamId: $teamId, userId: $userId, role: $role) {
      id
      role
    }
  }
`);

const RemoveMember = graphql(`
  mutation RemoveMember($teamId: ID!, $userId: ID!) {
    removeMember(teamId: $teamId, userId: $userId)
  }
`);

type Member = MembersData['team']['members']['nodes'][number];

function Person({ user }: Member): ReactNode {
  const isViewer = useViewer().id === user.id;
  return (
    <div className="flex items-center gap-2.5 py-1">
      <Avatar name={user.name} />
      <div className="min-w-28 wrap-anywhere">
        <span className="font-medium">{user.name}</span> {isViewer && <Badge>You</Badge>}
        <div className="text-xs text-muted">{user.email}</div>
      </div>
    </div>
  );
}

function MemberRole({ user, role }: Member): ReactNode {
  const teamId = useTeam().id;
  // An owner may be changing their own role, and so what the whole console offers them.
  const [changeRole] = useMutation(ChangeRole, { refetchQueries: [ViewerQuery] });
  const { run } = useAction(
    async (chosen: Role) => {
      await changeRole({ variables: { teamId, userId: user.id, role: chosen } });
      toast.success(`${user.name} is now ${ROLES[chosen].withArticle}.`);
    },
    { toastErrors: true },
  );
  if (!useCan('MANAGE_TEAM')) return ROLES[role].label;
  return <RoleSelect hideLabel label={`Role of ${user.name}`} className="w-26" value={role} onChange={run} />;
}

function Remove({ user }: Member): ReactNode {
  const team = useTeam();
  const isViewer = useViewer().id === user.id;
  const [remove] = useMutation(RemoveMember, { refetchQueries: [MembersQuery], awaitRefetchQueries: true });
  if (!useCan('MANAGE_TEAM') || isViewer) return null;
  return (
    <Confirm
      trigger={
        <Button small variant="ghost" aria-label={`Remove ${user.name}`}>
          Remove
        </Button>
      }
      title={`Remove ${user.name}?`}
      description={`They lose ${team.name} at once, with their API keys too. Their scenarios and runs stay.`}
      action="Remove member"
      onConfirm={() => remove({ variables: { teamId: team.id, userId: user.id } })}
    />
  );
}

const COLUMNS: Column<Member>[] = [
  { id: 'name', header: 'Name', cell: (member) => <Person {...member} />, sortBy: ({ user }) => user.name },
  { id: 'role', header: 'Role', cell: (member) => <MemberRole {...member} />, sortBy: ({ role }) => role },
  {
    id: 'joined',
    header: 'Joined',
    cell: ({ createdAt }) => <Time value={createdAt} />,
    sortBy: ({ createdAt }) => createdAt,
    className: 'max-sm:hidden',
  },
  { id: 'remove', header: 'Remove', hideHeader: true, numeric: true, cell: (member) => <Remove {...member} /> },
];

export function Members(): ReactNode {
  const variables = { team: useTeam().id };
  const query = useQuery(MembersQuery, { variables });
  return (
    <Card flush title="Members" actions={<ShowQuery small query={MembersQuery} variables={variables} />}>
      {query.data ? (
        <DataTable label="Members" columns={COLUMNS} rows={query.data.team.members.nodes} rowId={({ id }) => id} />
      ) : (
        <QueryState query={query} />
      )}
    </Card>
  );
}

import { useMutation } from '@apollo/client/react';
import { UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { Role } from '@/generated/graphql.ts';
import { useTeam } from '@/session/team.tsx';
import { formatDateTime } from '@/text/times.ts';
import { Button } from '@/ui/button.tsx';
import { Dialog, DialogActions } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { InvitationsQuery } from './invitations.tsx';
import { RoleSelect } from './role-select.tsx';
import { ROLES } from './roles.ts';
import { ShownOnce } from './shown-once.tsx';

const CreateInvitation = graphql(`
  mutation CreateInvitation($input: CreateInvitationInput!) {
    createInvitation(input: $input) {
      url
      expiresAt
    }
  }
`);

function InviteForm(): ReactNode {
  const teamId = useTeam().id;
  const [role, setRole] = useState<Role>('EDITOR');
  const [create, { data }] = useMutation(CreateInvitation, { refetchQueries: [InvitationsQuery] });
  const { run, pending, error } = useAction((label: string) =>
    create({ variables: { input: { teamId, role, label } } }),
  );
  if (data) {
    const { url, expiresAt } = data.createInvitation;
    return (
      <ShownOnce label="Invitation link" secret={url}>
        <p className="text-muted">
          It admits one person as {ROLES[role].withArticle}, until {formatDateTime(expiresAt)}.
        </p>
      </ShownOnce>
    );
  }
  return (
    <Form onSubmit={(text) => run(text('label').trim())} error={error} fields={['label']}>
      <TextField
        label="Meant for"
        name="label"
        hint="Optional. A reminder for the team's owners."
        error={fieldErrors(error).label}
      />
      <RoleSelect label="Role" hint={ROLES[role].can} value={role} onChange={setRole} />
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Make the link
        </Button>
      </DialogActions>
    </Form>
  );
}

export function InviteButton(): ReactNode {
  return (
    <Dialog
      title="Invite someone"
      description="Cordon sends no mail. It gives you a link to pass on."
      trigger={
        <Button variant="primary" icon={UserPlus}>
          Invite someone
        </Button>
      }
    >
      <InviteForm />
    </Dialog>
  );
}

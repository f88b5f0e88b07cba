import { useMutation } from '@apollo/client/react';
import { LogOut, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { useTeam } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Confirm } from '@/ui/confirm.tsx';
import { Dialog, DialogActions } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';

const RenameTeam = graphql(`
  mutation RenameTeam($teamId: ID!, $name: String!) {
    renameTeam(teamId: $teamId, name: $name) {
      id
      name
    }
  }
`);

const LeaveTeam = graphql(`
  mutation LeaveTeam($teamId: ID!) {
    leaveTeam(teamId: $teamId)
  }
`);

function RenameForm({ onDone }: { readonly onDone: () => void }): ReactNode {
  const team = useTeam();
  const [rename] = useMutation(RenameTeam);
  const { run, pending, error } = useAction((name: string) =>
    rename({ variables: { teamId: team.id, name } }).then(onDone),
  );
  return (
    <Form onSubmit={(text) => run(text('name'))} error={error} fields={['name']}>
      <TextField label="Team name" name="name" required defaultValue={team.name} error={fieldErrors(error).name} />
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Rename team
        </Button>
      </DialogActions>
    </Form>
  );
}

export function RenameButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog title="Rename the team" trigger={<Button icon={Pencil}>Rename</Button>} open={open} onOpenChange={setOpen}>
      <RenameForm onDone={() => setOpen(false)} />
    </Dialog>
  );
}

export function LeaveButton(): ReactNode {
  const team = useTeam();
  const [leave] = useMutation(LeaveTeam, { variables: { teamId: team.id } });
  return (
    <Confirm
      trigger={<Button icon={LogOut}>Leave</Button>}
      title={`Leave ${team.name}?`}
      description="Your scenarios and runs stay with the team. To come back you will need a new invitation."
      action="Leave team"
      onConfirm={() => leave().then(() => location.assign(routes.home()))}
    />
  );
}

'use client';

import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { useViewer, ViewerQuery } from '@/session/viewer.ts';
import { Button } from '@/ui/button.tsx';
import { Checkbox, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Sheet } from '@/ui/sheet.tsx';

const CreateTeam = graphql(`
  mutation CreateTeam($input: CreateTeamInput!) {
    createTeam(input: $input) {
      id
    }
  }
`);

export function NewTeamPage(): ReactNode {
  const router = useRouter();
  const hasNoTeam = useViewer().teams.nodes.length === 0;
  const [createTeam] = useMutation(CreateTeam, { refetchQueries: [ViewerQuery], awaitRefetchQueries: true });
  const { run, pending, error } = useAction(async (name: string, withExamples: boolean) => {
    const { data } = await createTeam({ variables: { input: { name, withExamples } } });
    router.push(routes.home(data?.createTeam.id));
  });
  return (
    <Sheet
      title="New team"
      description="A team shares its scenarios, runs and experiments. You will be its owner."
      footer={hasNoTeam && 'To join a team that exists, ask one of its owners for an invitation link.'}
    >
      <Form onSubmit={(text) => run(text('name'), text('examples') !== '')} error={error} fields={['name']}>
        <TextField label="Team name" name="name" required autoFocus error={fieldErrors(error).name} />
        <Checkbox
          name="examples"
          defaultChecked={hasNoTeam}
          label="Start with the examples"
          hint="A few scenarios, and an experiment that compares the solvers on them."
        />
        <Button type="submit" variant="primary" className="w-full" pending={pending}>
          Create team
        </Button>
      </Form>
    </Sheet>
  );
}

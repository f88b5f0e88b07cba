import { useMutation } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { type Team, useViewer } from '@/session/viewer.ts';
import { Button } from '@/ui/button.tsx';
import { DialogActions } from '@/ui/dialog.tsx';
import { Select, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { LabelsForm } from '@/ui/labels-form.tsx';
import type { Scenario } from './scenario-query.ts';

const UpdateScenario = graphql(`
  mutation UpdateScenario($input: UpdateScenarioInput!) {
    updateScenario(input: $input) {
      id
      name
      description
      tags
    }
  }
`);

const ForkScenario = graphql(`
  mutation ForkScenario($input: ForkScenarioInput!) {
    forkScenario(input: $input) {
      id
    }
  }
`);

interface Props {
  readonly scenario: Scenario;
  readonly onDone: () => void;
}

export function DetailsForm({ scenario: { id, name, description, tags }, onDone }: Props): ReactNode {
  const [update] = useMutation(UpdateScenario);
  return (
    <LabelsForm
      {...{ name, tags }}
      prose={description}
      proseField="description"
      onSave={({ prose, ...labels }) =>
        update({ variables: { input: { id, description: prose, ...labels } } }).then(onDone)
      }
    />
  );
}

/** Someone who can only view a scenario may still copy it into a team where they can edit. */
export function useForkTeams(): Team[] {
  return useViewer().teams.nodes.filter(({ permissions }) => permissions.includes('EDIT_SCENARIOS'));
}

export function ForkForm({ scenario, onDone }: Props): ReactNode {
  const router = useRouter();
  const teams = useForkTeams();
  const [fork] = useMutation(ForkScenario);
  const { run, pending, error } = useAction(async (text: (name: string) => string) => {
    const copy = { name: text('name'), teamId: text('team') || undefined };
    const input = { scenarioId: scenario.id, version: scenario.version.number, ...copy };
    const { data } = await fork({ variables: { input } });
    toast.success('Forked. This is the copy.');
    router.push(routes.scenario(data!.forkScenario.id));
    onDone();
  });
  return (
    <Form onSubmit={run} error={error} fields={['name']}>
      <TextField
        label="Name"
        name="name"
        required
        defaultValue={`${scenario.name} (fork)`}
        error={fieldErrors(error).name}
      />
      {teams.some(({ id }) => id !== scenario.team.id) && (
        <Select label="Team" name="team" defaultValue={scenario.team.id}>
          {teams.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      )}
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Fork
        </Button>
      </DialogActions>
    </Form>
  );
}

import { useMutation, useQuery } from '@apollo/client/react';
import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { curlCommand } from '@/api/curl.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { ApiKeysQuery as ApiKeysData } from '@/generated/graphql.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { CodeBlock } from '@/ui/copy.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Dialog, DialogActions } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { EmptyState, QueryState } from '@/ui/states.tsx';
import { Time } from '@/ui/time.tsx';
import { Revoke } from './revoke.tsx';
import { ShownOnce } from './shown-once.tsx';

const ApiKeysQuery = graphql(`
  query ApiKeys {
    viewer {
      id
      apiKeys(first: 500) {
        nodes {
          id
          name
          prefix
          createdAt
          lastUsedAt
        }
      }
    }
  }
`);

const CreateApiKey = graphql(`
  mutation CreateApiKey($name: String!) {
    createApiKey(input: { name: $name }) {
      key
    }
  }
`);

const RevokeApiKey = graphql(`
  mutation RevokeApiKey($id: ID!) {
    revokeApiKey(id: $id)
  }
`);

type ApiKey = NonNullable<ApiKeysData['viewer']>['apiKeys']['nodes'][number];

const THEN_REFETCH = { refetchQueries: [ApiKeysQuery], awaitRefetchQueries: true };

function NewKeyForm(): ReactNode {
  const [create, { data }] = useMutation(CreateApiKey, THEN_REFETCH);
  const { run, pending, error } = useAction((name: string) => create({ variables: { name } }));
  if (data) {
    return (
      <ShownOnce label="API key" secret={data.createApiKey.key}>
        <CodeBlock
          label="Put it in CORDON_API_KEY, then try"
          text={curlCommand(location.origin, { query: '{ viewer { name } }' })}
        />
      </ShownOnce>
    );
  }
  return (
    <Form onSubmit={(text) => run(text('name'))} error={error} fields={['name']}>
      <TextField
        label="Name"
        name="name"
        required
        hint="What will use it, such as “MATLAB on the cluster”."
        error={fieldErrors(error).name}
      />
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Make the key
        </Button>
      </DialogActions>
    </Form>
  );
}

export function ApiKeys(): ReactNode {
  const query = useQuery(ApiKeysQuery);
  const [revoke] = useMutation(RevokeApiKey, THEN_REFETCH);
  const columns: Column<ApiKey>[] = [
    { id: 'name', header: 'Name', cell: ({ name }) => name, className: 'min-w-28 font-medium wrap-anywhere' },
    { id: 'prefix', header: 'Key', cell: ({ prefix }) => <code className="text-xs">{prefix}…</code> },
    { id: 'made', header: 'Made', cell: ({ createdAt }) => <Time value={createdAt} />, className: 'max-sm:hidden' },
    { id: 'used', header: 'Last used', cell: ({ lastUsedAt }) => (lastUsedAt ? <Time value={lastUsedAt} /> : 'Never') },
    {
      id: 'revoke',
      header: 'Revoke',
      hideHeader: true,
      numeric: true,
      cell: ({ id, name }) => (
        <Revoke noun="key" name={name} onConfirm={() => revoke({ variables: { id } })}>
          Scripts that use it will be refused at once.
        </Revoke>
      ),
    },
  ];
  const empty = (
    <EmptyState icon={KeyRound} title="No API keys">
      Make one to start runs from a script, or to record your own solver's plans from MATLAB or Python.
    </EmptyState>
  );
  const newKey = (
    <Dialog title="New API key" trigger={<Button icon={Plus}>New key</Button>}>
      <NewKeyForm />
    </Dialog>
  );
  return (
    <Card
      flush
      title="Your API keys"
      description="A key acts as you, with your role in each of your teams."
      actions={newKey}
    >
      {query.data?.viewer ? (
        <DataTable
          label="API keys"
          rows={query.data.viewer.apiKeys.nodes}
          rowId={({ id }) => id}
          {...{ columns, empty }}
        />
      ) : (
        <QueryState query={query} />
      )}
    </Card>
  );
}

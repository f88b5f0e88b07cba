import { useMutation } from '@apollo/client/react';
import { Link2 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { useCan, useTeam } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { CodeBlock } from '@/ui/copy.tsx';
import { Dialog, DialogActions } from '@/ui/dialog.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';

const CreateShareLink = graphql(`
  mutation CreateShareLink($input: CreateShareLinkInput!) {
    createShareLink(input: $input) {
      id
      url
    }
  }
`);

interface Props {
  readonly subject: { scenarioId: string } | { experimentId: string } | { runIds: string[] };
}

function ShareForm({ subject }: Props): ReactNode {
  const team = useTeam();
  const [create, { data }] = useMutation(CreateShareLink);
  const { run, pending, error } = useAction((title: string) =>
    create({ variables: { input: { ...subject, title: title || undefined } } }),
  );
  if (data) {
    return (
      <div className="space-y-4">
        <CodeBlock label="Read-only link" text={data.createShareLink.url} />
        <p className="text-muted">
          Copy it again, or revoke it, among the team's{' '}
          <Link className="link" href={routes.team(team.id, 'links')}>
            read-only links
          </Link>
          .
        </p>
        <DialogActions dismiss="Done" />
      </div>
    );
  }
  return (
    <Form onSubmit={(text) => run(text('title').trim())} error={error} fields={['title']}>
      <TextField
        label="Heading"
        name="title"
        hint="Optional. What readers see at the top of the page."
        error={fieldErrors(error).title}
      />
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Make the link
        </Button>
      </DialogActions>
    </Form>
  );
}

export function ShareButton({ subject }: Props): ReactNode {
  if (!useCan('SHARE')) return null;
  const opens =
    'scenarioId' in subject ? "this scenario's latest version, with every sensor's position" : 'this comparison';
  return (
    <Dialog
      title="Share a read-only link"
      description={`Anyone who has the link can see ${opens}. They need no account, and can change nothing.`}
      trigger={<Button icon={Link2}>Share</Button>}
    >
      <ShareForm subject={subject} />
    </Dialog>
  );
}

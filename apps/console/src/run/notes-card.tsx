import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { useCan } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { TextArea } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { readTags, TagsField } from '@/ui/tags.tsx';
import type { Run } from './run-query.ts';

const UpdateRun = graphql(`
  mutation UpdateRun($input: UpdateRunInput!) {
    updateRun(input: $input) {
      id
      notes
      tags
    }
  }
`);

export function NotesCard({ run: { id, notes, tags } }: { readonly run: Run }): ReactNode {
  const [update] = useMutation(UpdateRun);
  const { run, pending, error } = useAction(async (text: (name: string) => string) => {
    await update({ variables: { input: { id, notes: text('notes'), tags: readTags(text('tags')) } } });
    toast.success('Saved.');
  });
  const errors = fieldErrors(error);
  return (
    <Card title="Notes">
      {useCan('RUN') ? (
        <Form key={[notes, ...tags].join()} onSubmit={run} error={error} fields={['notes', 'tags']}>
          <TextArea label="Notes" hideLabel name="notes" rows={5} defaultValue={notes} error={errors.notes} />
          <TagsField tags={tags} error={errors.tags} />
          <Button type="submit" pending={pending}>
            Save the notes
          </Button>
        </Form>
      ) : (
        <p className="wrap-break-word whitespace-pre-line">{notes || <span className="text-muted">None.</span>}</p>
      )}
    </Card>
  );
}

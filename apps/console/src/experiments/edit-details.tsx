import { useMutation } from '@apollo/client/react';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { ExperimentFragment } from '@/generated/graphql.ts';
import { useCan } from '@/session/team.tsx';
import { Button, IconButton } from '@/ui/button.tsx';
import { Dialog, DialogActions } from '@/ui/dialog.tsx';
import { TextArea, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { readTags, TagsField } from '@/ui/tags.tsx';

const UpdateExperiment = graphql(`
  mutation UpdateExperiment($input: UpdateExperimentInput!) {
    updateExperiment(input: $input) {
      id
      name
      notes
      tags
    }
  }
`);

const TITLE = 'Rename, annotate or tag';

export function EditDetails({
  experiment: { id, name, notes, tags },
}: {
  readonly experiment: ExperimentFragment;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const [update] = useMutation(UpdateExperiment, { onCompleted: () => setOpen(false) });
  const save = useAction((text: (name: string) => string) =>
    update({ variables: { input: { id, name: text('name'), notes: text('notes'), tags: readTags(text('tags')) } } }),
  );
  const errors = fieldErrors(save.error);
  if (!useCan('RUN')) return null;
  return (
    <Dialog
      title={TITLE}
      trigger={<IconButton variant="secondary" icon={Pencil} label={TITLE} />}
      open={open}
      onOpenChange={setOpen}
    >
      <Form onSubmit={save.run} error={save.error} fields={['name', 'notes', 'tags']}>
        <TextField label="Name" name="name" required defaultValue={name} error={errors.name} />
        <TextArea label="Notes" name="notes" defaultValue={notes} error={errors.notes} />
        <TagsField tags={tags} error={errors.tags} />
        <DialogActions>
          <Button type="submit" variant="primary" pending={save.pending}>
            Save
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}

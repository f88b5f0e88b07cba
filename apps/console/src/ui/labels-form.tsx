import type { ReactNode } from 'react';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { Button } from './button.tsx';
import { DialogActions } from './dialog.tsx';
import { TextArea, TextField } from './field.tsx';
import { Form } from './form.tsx';
import { readTags, TagsField } from './tags.tsx';

const PROSE_LABELS = { notes: 'Notes', description: 'Description' };

interface Labels {
  readonly name: string;
  readonly prose: string;
  readonly tags: string[];
}

interface Props extends Labels {
  /** What the API calls the free text. */
  readonly proseField: keyof typeof PROSE_LABELS;
  readonly onSave: (labels: Labels) => Promise<unknown>;
}

/** For a dialog that changes a thing's name, free text and tags. */
export function LabelsForm({ name, prose, tags, proseField, onSave }: Props): ReactNode {
  const { run, pending, error } = useAction((text: (name: string) => string) =>
    onSave({ name: text('name'), prose: text(proseField), tags: readTags(text('tags')) }),
  );
  const errors = fieldErrors(error);
  return (
    <Form onSubmit={run} error={error} fields={['name', proseField, 'tags']}>
      <TextField label="Name" name="name" required defaultValue={name} error={errors.name} />
      <TextArea label={PROSE_LABELS[proseField]} name={proseField} defaultValue={prose} error={errors[proseField]} />
      <TagsField tags={tags} error={errors.tags} />
      <DialogActions>
        <Button type="submit" variant="primary" pending={pending}>
          Save
        </Button>
      </DialogActions>
    </Form>
  );
}

import { useMutation } from '@apollo/client/react';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { ExperimentFragment } from '@/generated/graphql.ts';
import { useCan } from '@/session/team.tsx';
import { IconButton } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { LabelsForm } from '@/ui/labels-form.tsx';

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
  if (!useCan('RUN')) return null;
  return (
    <Dialog
      title={TITLE}
      trigger={<IconButton variant="secondary" icon={Pencil} label={TITLE} />}
      open={open}
      onOpenChange={setOpen}
    >
      <LabelsForm
        {...{ name, tags }}
        prose={notes}
        proseField="notes"
        onSave={({ prose, ...labels }) => update({ variables: { input: { id, notes: prose, ...labels } } })}
      />
    </Dialog>
  );
}

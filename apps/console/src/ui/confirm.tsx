import { type ReactElement, type ReactNode, useState } from 'react';
import { useAction } from '@/api/use-action.ts';
import { Button } from './button.tsx';
import { Dialog, DialogActions } from './dialog.tsx';
import { Form } from './form.tsx';

interface Props {
  readonly trigger: ReactElement;
  readonly title: string;
  /** What will follow. */
  readonly description: string;
  /** The verb on the button, such as "Revoke key". */
  readonly action: string;
  readonly onConfirm: () => Promise<unknown>;
}

function ConfirmForm({ action, onConfirm }: Pick<Props, 'action' | 'onConfirm'>): ReactNode {
  const { run, pending, error } = useAction(onConfirm);
  return (
    <Form onSubmit={() => run()} error={error}>
      <DialogActions dismiss="Go back">
        <Button type="submit" variant="danger" pending={pending}>
          {action}
        </Button>
      </DialogActions>
    </Form>
  );
}

/** Asks before something that cannot be undone, and stays open to say why if it fails. */
export function Confirm({ action, onConfirm, ...dialog }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog {...dialog} open={open} onOpenChange={setOpen}>
      <ConfirmForm action={action} onConfirm={() => onConfirm().then(() => setOpen(false))} />
    </Dialog>
  );
}

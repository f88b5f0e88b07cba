import type { ReactNode } from 'react';
import { Button } from '@/ui/button.tsx';
import { Confirm } from '@/ui/confirm.tsx';

interface Props {
  readonly noun: 'invitation' | 'key' | 'link';
  readonly name: string | null;
  readonly onConfirm: () => Promise<unknown>;
  /** What will follow. */
  readonly children: string;
}

export function Revoke({ noun, name, onConfirm, children }: Props): ReactNode {
  const question = name ? `Revoke the ${noun} “${name}”` : `Revoke this ${noun}`;
  return (
    <Confirm
      trigger={
        <Button small variant="ghost" aria-label={question}>
          Revoke
        </Button>
      }
      title={`${question}?`}
      description={children}
      action={`Revoke ${noun}`}
      onConfirm={onConfirm}
    />
  );
}

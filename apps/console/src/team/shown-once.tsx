import type { ReactNode } from 'react';
import { CodeBlock } from '@/ui/copy.tsx';
import { DialogActions } from '@/ui/dialog.tsx';
import { Notice } from '@/ui/notice.tsx';

interface Props {
  readonly label: string;
  readonly secret: string;
  readonly children?: ReactNode;
}

/** A dialog's last step, for a secret of which the server keeps only a hash. */
export function ShownOnce({ label, secret, children }: Props): ReactNode {
  return (
    <div className="space-y-4">
      <Notice tone="warn">Copy it now. It cannot be shown again.</Notice>
      <CodeBlock label={label} text={secret} />
      {children}
      <DialogActions dismiss="Done" />
    </div>
  );
}

import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Button, IconButton } from './button.tsx';

interface Props {
  readonly title: string;
  readonly description?: ReactNode;
  /** The button that opens it. Focus returns there. */
  readonly trigger?: ReactElement;
  readonly open?: boolean;
  readonly onOpenChange?: (open: boolean) => void;
  readonly wide?: boolean;
  /** Mounted only while open, so a form starts afresh each time. */
  readonly children: ReactNode;
}

export function Dialog({ title, description, trigger, open, onOpenChange, wide, children }: Props): ReactNode {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 overflow-y-auto bg-scrim p-3 sm:py-[10vh]">
          <Radix.Content
            className={clsx('floating relative mx-auto p-5 outline-none', wide ? 'max-w-2xl' : 'max-w-md')}
            {...(description ? {} : { 'aria-describedby': undefined })}
          >
            <Radix.Title className="pr-8 text-base font-semibold wrap-break-word">{title}</Radix.Title>
            {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
            <div className="mt-4">{children}</div>
            <Radix.Close asChild>
              <IconButton icon={X} label="Close" className="absolute top-3.5 right-3.5" />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ActionsProps {
  readonly dismiss?: string;
  readonly children?: ReactNode;
}

/** A dialog's last row: a button that closes it, then the action. */
export function DialogActions({ dismiss = 'Cancel', children }: ActionsProps): ReactNode {
  return (
    <div className="flex justify-end gap-2 pt-1">
      <Radix.Close asChild>
        <Button>{dismiss}</Button>
      </Radix.Close>
      {children}
    </div>
  );
}

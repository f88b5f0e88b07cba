import { type RefObject, useEffect, useRef, useState } from 'react';

interface MenuDialog<Name> {
  /** For the menu's button. */
  readonly trigger: RefObject<HTMLButtonElement | null>;
  readonly show: (name: Name) => void;
  readonly close: () => void;
  readonly dialog: (name: Name) => { open: boolean; onOpenChange: () => void };
}

/** Dialogs that a menu's items open. The item is gone when its dialog closes, so focus returns to the menu's button. */
export function useMenuDialog<Name extends string>(): MenuDialog<Name> {
  const trigger = useRef<HTMLButtonElement>(null);
  const [shown, show] = useState<Name>();
  useEffect(() => (shown ? () => void setTimeout(() => trigger.current?.focus()) : undefined), [shown]);
  const close = (): void => show(undefined);
  return { trigger, show, close, dialog: (name) => ({ open: shown === name, onOpenChange: close }) };
}

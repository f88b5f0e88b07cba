import { useState } from 'react';
import { toast } from 'sonner';
import { errorMessage } from './errors.ts';

interface Action<Arguments extends unknown[]> {
  readonly run: (...parameters: Arguments) => void;
  readonly pending: boolean;
  /** What the last attempt threw. */
  readonly error: unknown;
}

/** Turns async work into an event handler. A form shows `error` itself; a lone button asks for a toast. */
export function useAction<Arguments extends unknown[]>(
  work: (...parameters: Arguments) => Promise<unknown>,
  { toastErrors = false } = {},
): Action<Arguments> {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<unknown>();

  function run(...parameters: Arguments): void {
    setPending(true);
    setError(undefined);
    void work(...parameters)
      .catch((thrown: unknown) => {
        setError(thrown);
        if (toastErrors) toast.error(errorMessage(thrown));
      })
      .finally(() => setPending(false));
  }
  return { run, pending, error };
}

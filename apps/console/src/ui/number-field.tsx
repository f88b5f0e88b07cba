import { type ComponentProps, type ReactNode, useState } from 'react';
import { TextField } from './field.tsx';

/** The `min` of a length. A field has no way to say "above 0". */
export const POSITIVE = 1e-9;

type Props = Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> & {
  readonly value: number | null | undefined;
  /** Called only with what the field's own `min`, `max` and `step` allow. */
  readonly onChange: (value: number) => void;
  /** Without it, the field may not be empty. */
  readonly onClear?: () => void;
};

/** Follows a value that can also change elsewhere, without disturbing what is being typed. */
export function NumberField({ value, onChange, onClear, error, ...field }: Props): ReactNode {
  const [typed, setTyped] = useState<{ text: string; fault: string; over: Props['value'] }>();
  const current = typed && (typed.over ?? null) === (value ?? null) ? typed : undefined;
  return (
    <TextField
      {...field}
      type="number"
      required={!onClear}
      value={current?.text ?? value ?? ''}
      error={current?.fault || error}
      onChange={({ target: { value: text, validationMessage: fault } }) => {
        const next = text === '' ? null : Number(text);
        setTyped({ text, fault, over: fault ? value : next });
        if (fault) return;
        if (next === null) onClear?.();
        else onChange(next);
      }}
    />
  );
}

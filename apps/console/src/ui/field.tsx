import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';

export const CONTROL =
  'w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 text-base text-ink sm:text-sm ' +
  'disabled:bg-sunken disabled:text-muted aria-invalid:border-bad';

interface Labels {
  readonly label: string;
  /** Keeps the label for screen readers alone, in a toolbar or a table. */
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly error?: string;
  readonly className?: string;
}

interface ControlProps {
  readonly id: string;
  readonly 'aria-invalid'?: true;
  readonly 'aria-describedby'?: string;
}

/** Ties a label, and a hint or an error, to the control that `children` renders. */
function Field(props: Labels & { readonly children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, hideLabel, hint, error, className, children } = props;
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('relative min-w-0', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1 block text-[13px] font-medium'}>
        {label}
      </label>
      {children({ id, 'aria-invalid': error ? true : undefined, 'aria-describedby': note ? `${id}-note` : undefined })}
      {note && (
        <p
          id={`${id}-note`}
          role={error ? 'alert' : undefined}
          className={clsx('mt-1 text-xs', error ? 'text-bad' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}

type TextFieldProps = Labels &
  ComponentProps<'input'> & {
    readonly unit?: string;
    /** A small icon button, inside the field's right end. */
    readonly button?: ReactNode;
  };

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  className,
  unit,
  button,
  ...input
}: TextFieldProps): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => (
        <div className="relative">
          <input
            step={input.type === 'number' ? 'any' : undefined}
            {...input}
            {...control}
            className={clsx(CONTROL, 'h-8', (unit || button) && 'pr-9')}
          />
          {unit && <span className="pointer-events-none absolute top-2 right-2.5 text-xs text-muted">{unit}</span>}
          {button && <span className="absolute top-0.5 right-0.5 flex">{button}</span>}
        </div>
      )}
    </Field>
  );
}

type TextAreaProps = Labels & ComponentProps<'textarea'>;

export function TextArea({ label, hideLabel, hint, error, className, ...area }: TextAreaProps): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => <textarea rows={3} {...area} {...control} className={clsx(CONTROL, 'block py-1.5')} />}
    </Field>
  );
}

type SelectProps = Labels & ComponentProps<'select'>;

/** The browser's own select, which is the best one on a phone. Its children are `<option>`s. */
export function Select({ label, hideLabel, hint, error, className, ...select }: SelectProps): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => (
        <div className="relative">
          <select {...select} {...control} className={clsx(CONTROL, 'h-8 appearance-none truncate pr-7')} />
          <ChevronDown className="pointer-events-none absolute top-2 right-2 size-4 text-muted" />
        </div>
      )}
    </Field>
  );
}

type CheckboxProps = ComponentProps<'input'> & { readonly label: ReactNode; readonly hint?: ReactNode };

export function Checkbox({ label, hint, className, ...input }: CheckboxProps): ReactNode {
  return (
    <label className={clsx('flex cursor-pointer items-start gap-2', className)}>
      <input type="checkbox" {...input} className="mt-0.5 size-4 shrink-0" />
      <span className="min-w-0">
        {label}
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}

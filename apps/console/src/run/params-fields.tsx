import type { ReactNode } from 'react';
import { Checkbox, Select, TextField } from '@/ui/field.tsx';
import { formatParam, type Param, type Params, paramsOf, readParam, withParam } from './params.ts';

interface FieldProps {
  readonly param: Param;
  readonly value: unknown;
  readonly error: string | undefined;
  readonly onChange: (value: unknown) => void;
}

function ParamField({ param, value, error, onChange }: FieldProps): ReactNode {
  const { label, description: hint, kind, choices, fallback, required } = param;
  if (kind === 'boolean') {
    return (
      <div className="sm:pt-7">
        <Checkbox
          {...{ label, hint }}
          checked={Boolean(value ?? fallback)}
          onChange={({ target }) => onChange(target.checked)}
        />
        {error && (
          <p role="alert" className="mt-1 text-xs text-bad">
            {error}
          </p>
        )}
      </div>
    );
  }
  if (kind === 'choice') {
    const chosen = choices.indexOf(value ?? fallback);
    return (
      <Select
        {...{ label, hint, error, required }}
        value={chosen < 0 ? '' : chosen}
        onChange={({ target }) => onChange(target.value === '' ? undefined : choices[Number(target.value)])}
      >
        {!choices.includes(fallback) && <option value="">{required ? 'Choose…' : 'Not set'}</option>}
        {choices.map((choice, index) => (
          <option key={index} value={index}>
            {formatParam(choice)}
          </option>
        ))}
      </Select>
    );
  }
  const numeric = kind === 'integer' || kind === 'number';
  return (
    <TextField
      {...{ label, error, required }}
      {...(numeric && { type: 'number', step: kind === 'integer' ? 1 : 'any', min: param.minimum, max: param.maximum })}
      hint={kind === 'json' ? `${hint ?? ''} Written as JSON.` : hint}
      placeholder={formatParam(fallback)}
      // Uncontrolled, so that "1e-" and "[1," survive on their way to being values.
      defaultValue={formatParam(value)}
      onChange={({ target }) => onChange(readParam(param, target.value))}
    />
  );
}

interface Props {
  /** A solver's `paramsSchema`. Give the component the solver's id as its key. */
  readonly schema: unknown;
  readonly value: Params;
  readonly onChange: (params: Params) => void;
  /** From `fieldErrors`. */
  readonly errors?: Partial<Record<string, string>>;
  /** Where the parameters are in the mutation's input, such as `solvers.0.params`. */
  readonly path?: string;
}

/** A field for each of a solver's parameters. An empty one shows its default, and means it. */
export function ParamsFields({ schema, value, onChange, errors = {}, path = 'params' }: Props): ReactNode {
  const errorAt = (name: string): string | undefined =>
    Object.entries(errors).find(([at]) => `${at}.`.startsWith(`${path}.${name}.`))?.[1];
  return (
    <div className="grid gap-x-4 gap-y-3 sm:grid-cols-[repeat(auto-fill,minmax(15rem,1fr))]">
      {paramsOf(schema).map((param) => (
        <ParamField
          key={param.name}
          param={param}
          value={value[param.name]}
          error={errorAt(param.name)}
          onChange={(next) => onChange(withParam(value, param, next))}
        />
      ))}
    </div>
  );
}

import { type ReactNode, useId } from 'react';
import { SolverName } from '@/ui/solver-name.tsx';
import type { Solver } from './solvers.ts';

interface Props {
  readonly solvers: readonly Solver[];
  readonly value: string;
  readonly onChange: (id: string) => void;
}

export function SolverChoice({ solvers, value, onChange }: Props): ReactNode {
  const group = useId();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-[13px] font-medium">Solver</legend>
      <div className="grid gap-2 sm:grid-cols-2">
        {solvers.map(({ id, description }, index) => (
          <label
            key={id}
            className="flex min-w-0 cursor-pointer items-start gap-3 rounded-lg border px-3 py-2 hover:border-line-strong has-checked:border-accent has-checked:bg-accent-soft"
          >
            <span className="min-w-0 flex-1">
              <SolverName id={id} />
              <span id={`${group}-${index}`} className="block text-xs wrap-break-word text-muted">
                {description}
              </span>
            </span>
            <input
              type="radio"
              name={group}
              aria-label={id}
              aria-describedby={`${group}-${index}`}
              checked={id === value}
              onChange={() => onChange(id)}
              className="mt-0.5 size-4 shrink-0"
            />
          </label>
        ))}
      </div>
    </fieldset>
  );
}

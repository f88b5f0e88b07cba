import { Plus, X } from 'lucide-react';
import { createParser } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { ParamsFields } from '@/run/params-fields.tsx';
import { listParams, type Params, paramsOf } from '@/run/params.ts';
import type { Solver } from '@/run/solvers.ts';
import { countOf } from '@/text/numbers.ts';
import { Button, IconButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { SolverName } from '@/ui/solver-name.tsx';

interface Setting {
  readonly solver: string;
  readonly params: Params;
}

export const settingsParser = createParser<Setting[]>({
  parse: (text) =>
    (JSON.parse(text) as Setting[]).map(({ solver, params }) => ({ solver: String(solver), params: { ...params } })),
  serialize: JSON.stringify,
  eq: (a, b) => JSON.stringify(a) === JSON.stringify(b),
}).withDefault(['exact', 'pgsa', 'gsa'].map((solver) => ({ solver, params: {} })));

interface Props {
  readonly solvers: readonly Solver[];
  readonly settings: readonly Setting[];
  readonly errors: Partial<Record<string, string>>;
  readonly onChange: (settings: Setting[]) => void;
}

export function SettingsCard({ solvers, settings, errors, onChange }: Props): ReactNode {
  // The fields keep their own text, so they start afresh when a removal shifts the list.
  const [removals, setRemovals] = useState(0);
  function remove(index: number): void {
    setRemovals(removals + 1);
    onChange(settings.toSpliced(index, 1));
  }
  return (
    <Card
      flush
      title="Solver settings"
      description="Add a solver twice to compare two settings of it."
      actions={
        <Menu trigger={<Button icon={Plus}>Add a solver</Button>}>
          {solvers.map(({ id }) => (
            <MenuItem key={id} onSelect={() => onChange([...settings, { solver: id, params: {} }])}>
              <SolverName id={id} />
            </MenuItem>
          ))}
        </Menu>
      }
    >
      <ul key={removals} className="divide-y">
        {settings.length === 0 && <li className="px-4 py-6 text-center text-muted">Add at least one solver.</li>}
        {settings.map(({ solver, params }, index) => {
          const offered = solvers.find(({ id }) => id === solver);
          const asked = paramsOf(offered?.paramsSchema);
          const path = `solvers.${index}`;
          return (
            <li key={index} className="py-2 pr-2 pl-4">
              <div className="flex items-center gap-3">
                <SolverName id={solver} />
                <span className="flex-1 truncate text-[13px] text-muted">{offered?.description}</span>
                <IconButton small icon={X} label={`Remove ${solver}`} onClick={() => remove(index)} />
              </div>
              {errors[path] && (
                <p role="alert" className="text-xs text-bad">
                  {solver} {errors[path]}
                </p>
              )}
              {asked.length > 0 && (
                <Disclosure
                  title={`${countOf(asked.length, 'parameter')} of ${solver}`}
                  summary={listParams(params) || 'At their defaults'}
                  open={Object.keys(errors).some((at) => at.startsWith(`${path}.`))}
                >
                  <ParamsFields
                    schema={offered?.paramsSchema}
                    value={params}
                    errors={errors}
                    path={`${path}.params`}
                    onChange={(next) => onChange(settings.with(index, { solver, params: next }))}
                  />
                </Disclosure>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

import { useMutation, useQuery } from '@apollo/client/react';
import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { RelocationObjective } from '@/generated/graphql.ts';
import { countOf } from '@/text/numbers.ts';
import { Button } from '@/ui/button.tsx';
import { DialogActions } from '@/ui/dialog.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { Checkbox, Select, TextArea, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/notice.tsx';
import { QueryState } from '@/ui/states.tsx';
import { readTags, TagsField } from '@/ui/tags.tsx';
import { ParamsFields } from './params-fields.tsx';
import { changedParams, type Params, paramsOf } from './params.ts';
import { SolverChoice } from './solver-choice.tsx';
import { type Solver, SolversQuery } from './solvers.ts';
import { OBJECTIVES } from './verdict.ts';

const StartRun = graphql(`
  mutation StartRun($input: StartRunInput!) {
    startRun(input: $input) {
      id
    }
  }
`);

interface RunSettings {
  readonly solver: string;
  readonly params: unknown;
  readonly seed: number;
  readonly timeLimitSeconds: number | null;
  readonly relocate: RelocationObjective;
  readonly certificate: boolean;
  readonly tags: readonly string[];
}

const USUAL: RunSettings = {
  solver: 'exact',
  params: {},
  seed: 1,
  timeLimitSeconds: null,
  relocate: 'TOTAL',
  certificate: false,
  tags: [],
};

interface Props {
  readonly scenarioId: string;
  readonly version: { readonly number: number; readonly mobileCount: number };
  /** The run whose settings the form opens with. */
  readonly like?: RunSettings;
}

function RunForm({
  scenarioId,
  version,
  like = USUAL,
  solvers,
}: Props & { readonly solvers: readonly Solver[] }): ReactNode {
  const router = useRouter();
  const [solverId, setSolverId] = useState(like.solver);
  const [chosenParams, setChosenParams] = useState<ReadonlyMap<string, Params>>(new Map());
  const solver = solvers.find(({ id }) => id === solverId) ?? solvers[0];
  const params =
    chosenParams.get(solver.id) ?? (solver.id === like.solver ? changedParams(solver.paramsSchema, like.params) : {});

  const [startRun] = useMutation(StartRun);
  const { run, pending, error } = useAction(async (text: (name: string) => string) => {
    const number = (name: string): number | undefined => (text(name) === '' ? undefined : Number(text(name)));
    const input = {
      scenarioId,
      version: version.number,
      solver: solver.id,
      params,
      seed: number('seed'),
      timeLimitSeconds: number('timeLimitSeconds'),
      relocate: (text('relocate') || undefined) as RelocationObjective | undefined,
      certificate: text('certificate') !== '',
      tags: readTags(text('tags')),
      notes: text('notes'),
    };
    const { data } = await startRun({ variables: { input } });
    router.push(routes.run(data!.startRun.id));
  });
  const errors = fieldErrors(error);
  const asked = paramsOf(solver.paramsSchema);
  const paths = asked.map(({ name }) => `params.${name}`);
  const changed = asked.filter(({ name }) => name in params).map(({ label }) => label);

  return (
    <Form onSubmit={run} error={error} fields={['seed', 'timeLimitSeconds', 'tags', 'notes', ...paths]}>
      <SolverChoice solvers={solvers} value={solver.id} onChange={setSolverId} />
      {solver.workers === 0 && <Notice tone="warn">No worker has this solver now. The run will wait for one.</Notice>}
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 sm:grid-cols-[1fr_1fr_2fr]">
        <TextField
          label="Seed"
          name="seed"
          type="number"
          step={1}
          min={0}
          defaultValue={like.seed}
          error={errors.seed}
        />
        <TextField
          label="Time limit"
          name="timeLimitSeconds"
          type="number"
          min={0}
          unit="s"
          placeholder="Default"
          defaultValue={like.timeLimitSeconds ?? ''}
          error={errors.timeLimitSeconds}
        />
        {version.mobileCount > 0 && (
          <Select label="Send mobiles for" name="relocate" defaultValue={like.relocate} className="max-sm:col-span-2">
            {Object.entries(OBJECTIVES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </Select>
        )}
      </div>
      <div className="space-y-2">
        {asked.length > 0 && (
          <Disclosure
            key={solver.id}
            title={countOf(asked.length, 'parameter')}
            summary={changed.length > 0 ? `Changed: ${changed.join(', ')}` : 'At their defaults'}
            open={asked.some(({ required }) => required) || paths.some((path) => errors[path])}
          >
            <ParamsFields
              schema={solver.paramsSchema}
              value={params}
              errors={errors}
              onChange={(next) => setChosenParams(new Map(chosenParams).set(solver.id, next))}
            />
          </Disclosure>
        )}
        <Disclosure title="Tags, notes and proof" open={Boolean(errors.tags ?? errors.notes)}>
          <TagsField tags={like.tags} error={errors.tags} />
          <TextArea label="Notes" name="notes" error={errors.notes} />
          <Checkbox
            name="certificate"
            defaultChecked={like.certificate}
            label="Include the certificate"
            hint="The result then carries a proof of the optimum that anyone can check with cordon verify."
          />
        </Disclosure>
      </div>
      <DialogActions>
        <Button type="submit" variant="primary" icon={Play} pending={pending}>
          Start
        </Button>
      </DialogActions>
    </Form>
  );
}

/** For a dialog. It goes to the new run's page. */
export function StartRunForm(props: Props): ReactNode {
  const query = useQuery(SolversQuery);
  return query.data ? <RunForm {...props} solvers={query.data.solvers} /> : <QueryState query={query} />;
}

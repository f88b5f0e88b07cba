'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsArrayOf, parseAsFloat, parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import { SolversQuery } from '@/run/solvers.ts';
import { Requires, useTeam } from '@/session/team.tsx';
import { countOf, formatNumber } from '@/text/numbers.ts';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { TextArea, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/notice.tsx';
import { NumberField, POSITIVE } from '@/ui/number-field.tsx';
import { Page } from '@/ui/page.tsx';
import { QueryState } from '@/ui/states.tsx';
import { ScenarioPicker } from './scenario-picker.tsx';
import { SettingsCard, settingsParser } from './settings-card.tsx';

const LimitQuery = graphql(`
  query ExperimentLimit {
    installation {
      runsPerExperiment
    }
  }
`);

const StartExperiment = graphql(`
  mutation StartExperiment($input: StartExperimentInput!) {
    startExperiment(input: $input) {
      id
    }
  }
`);

const DESIGN = {
  scenarios: parseAsArrayOf(parseAsString).withDefault([]),
  solvers: settingsParser,
  repeats: parseAsInteger.withDefault(10),
  seed: parseAsInteger.withDefault(1),
  timeLimitSeconds: parseAsFloat,
};

function Builder(): ReactNode {
  const team = useTeam();
  const router = useRouter();
  const [{ scenarios, ...design }, setDesign] = useQueryStates(DESIGN);
  const offered = useQuery(SolversQuery);
  const limit = useQuery(LimitQuery).data?.installation.runsPerExperiment ?? Infinity;
  const [startExperiment] = useMutation(StartExperiment);
  const start = useAction(async (text: (name: string) => string) => {
    const input = { teamId: team.id, name: text('name'), notes: text('notes'), scenarioIds: scenarios, ...design };
    const { data } = await startExperiment({ variables: { input } });
    router.push(routes.experiment(data!.startExperiment.id));
  });
  if (!offered.data) return <QueryState query={offered} shape="page" />;

  const { solvers, repeats } = design;
  const errors = fieldErrors(start.error);
  const runs = scenarios.length * solvers.length * repeats;
  const factors = [
    countOf(scenarios.length, 'scenario'),
    countOf(solvers.length, 'setting'),
    countOf(repeats, 'repeat'),
  ];
  const number = (
    name: 'repeats' | 'seed' | 'timeLimitSeconds',
  ): Pick<Parameters<typeof NumberField>[0], 'value' | 'error' | 'onChange'> => ({
    value: design[name],
    error: errors[name],
    onChange: (value) => void setDesign({ [name]: value }),
  });

  return (
    <Page
      title="New experiment"
      trail={[{ label: 'Experiments', href: routes.experiments(team.id) }]}
      description="Every setting runs on every scenario, with the same seeds."
    >
      <Form onSubmit={start.run} error={start.error} fields={['name', 'notes', 'repeats', 'seed', 'timeLimitSeconds']}>
        <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_20rem]">
          <div className="min-w-0 space-y-5">
            <ScenarioPicker selected={scenarios} onSelect={(ids) => void setDesign({ scenarios: ids })} />
            <SettingsCard
              solvers={offered.data.solvers}
              settings={solvers}
              errors={errors}
              onChange={(settings) => void setDesign({ solvers: settings })}
            />
          </div>
          <Card className="lg:sticky lg:top-5">
            <div className="space-y-4">
              <TextField label="Name" name="name" required error={errors.name} />
              <div className="grid grid-cols-2 gap-x-4 gap-y-3">
                <NumberField label="Repeats" min={1} step={1} {...number('repeats')} />
                <NumberField label="Master seed" min={0} step={1} {...number('seed')} />
                <NumberField
                  label="Time limit of each run"
                  className="col-span-2"
                  unit="s"
                  min={POSITIVE}
                  placeholder="Default"
                  {...number('timeLimitSeconds')}
                  onClear={() => void setDesign({ timeLimitSeconds: null })}
                />
              </div>
              <TextArea label="Notes" name="notes" rows={2} error={errors.notes} />
              <Notice tone={runs > limit ? 'bad' : 'accent'} title={countOf(runs, 'run')}>
                {factors.join(' × ')}. {scenarios.length === 0 && 'Choose a scenario.'}
                {runs > limit && `The limit is ${formatNumber(limit)}. Ask for fewer, or split the experiment.`}
              </Notice>
              <Button
                type="submit"
                variant="primary"
                icon={Play}
                className="w-full"
                disabled={runs === 0 || runs > limit}
                pending={start.pending}
              >
                Start the experiment
              </Button>
            </div>
          </Card>
        </div>
      </Form>
    </Page>
  );
}

export function BuilderPage(): ReactNode {
  return (
    <Requires permission="RUN">
      <Builder />
    </Requires>
  );
}

'use client';

import { skipToken, useMutation, useQuery } from '@apollo/client/react';
import { Dices } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsFloat, parseAsInteger, parseAsStringLiteral, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { useDebounce } from 'use-debounce';
import { routes } from '@/address/routes.ts';
import type { ScenarioDocument } from '@/api/documents.ts';
import { fieldErrors } from '@/api/errors.ts';
import { latestData } from '@/api/latest-data.ts';
import { ShowQuery } from '@/api/show-query.tsx';
import { useAction } from '@/api/use-action.ts';
import { Belt } from '@/belt/belt.tsx';
import { graphql } from '@/generated/gql.ts';
import type { Layout } from '@/generated/graphql.ts';
import { Requires, useTeam } from '@/session/team.tsx';
import { formatNumber } from '@/text/numbers.ts';
import { Button, IconButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { Select, TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { NumberField, POSITIVE } from '@/ui/number-field.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loading } from '@/ui/states.tsx';

const PreviewQuery = graphql(`
  query GeneratedDocument($options: GeneratorOptions!) {
    generatedDocument(options: $options)
  }
`);

const GenerateScenario = graphql(`
  mutation GenerateScenario($input: GenerateScenarioInput!) {
    generateScenario(input: $input) {
      id
    }
  }
`);

const MOST_PREVIEWED = 100_000;
const LAYOUTS: Record<Layout, string> = {
  UNIFORM: 'Uniform',
  LINE_DROP: 'Dropped along lines',
  CLUSTERED: 'Clustered',
};

const OPTIONS = {
  layout: parseAsStringLiteral(Object.keys(LAYOUTS) as Layout[]).withDefault('UNIFORM'),
  sensors: parseAsInteger.withDefault(120),
  mobiles: parseAsInteger.withDefault(40),
  length: parseAsFloat.withDefault(500),
  width: parseAsFloat.withDefault(100),
  radius: parseAsFloat.withDefault(10),
  k: parseAsInteger.withDefault(3),
  seed: parseAsInteger.withDefault(1),
};

const COUNT = { min: 0, step: 1 };
const METRES = { min: POSITIVE, unit: 'm' };
const FIELDS = [
  { name: 'sensors', label: 'Sensors', ...COUNT },
  { name: 'mobiles', label: 'Mobiles', ...COUNT },
  { name: 'length', label: 'Length', ...METRES },
  { name: 'width', label: 'Width', ...METRES },
  { name: 'radius', label: 'Radius', ...METRES },
  { name: 'k', label: 'Barriers (k)', ...COUNT, min: 1 },
  { name: 'seed', label: 'Seed', ...COUNT },
] as const;

function Generator(): ReactNode {
  const team = useTeam();
  const router = useRouter();
  const [options, setOptions] = useQueryStates(OPTIONS);
  const [settled] = useDebounce(options, 200);
  const tooMany = settled.sensors + settled.mobiles > MOST_PREVIEWED;
  const variables = { options: settled };
  const preview = useQuery(PreviewQuery, tooMany ? skipToken : { variables, fetchPolicy: 'no-cache' });
  const scenario = tooMany ? undefined : (latestData(preview)?.generatedDocument as ScenarioDocument | undefined);

  const [generate] = useMutation(GenerateScenario);
  const save = useAction(async (name: string) => {
    const { data } = await generate({ variables: { input: { teamId: team.id, name: name || undefined, options } } });
    router.push(routes.scenario(data!.generateScenario.id));
  });
  const error = save.error ?? preview.error;
  const errors = fieldErrors(error);

  return (
    <Page
      title="Generate a scenario"
      trail={[{ label: 'Scenarios', href: routes.scenarios(team.id) }]}
      description="A random belt. The same settings and seed give the same one, here and with cordon generate."
      actions={<ShowQuery query={PreviewQuery} variables={variables} />}
    >
      <div className="grid items-start gap-5 lg:grid-cols-[20rem_minmax(0,1fr)]">
        <Card>
          <Form
            onSubmit={(text) => save.run(text('name').trim())}
            error={error}
            fields={['name', ...FIELDS.map(({ name }) => `options.${name}`)]}
          >
            <Select
              label="Layout"
              value={options.layout}
              onChange={({ target }) => void setOptions({ layout: target.value as Layout })}
            >
              {Object.entries(LAYOUTS).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
            <div className="grid grid-cols-2 gap-x-4 gap-y-3">
              {FIELDS.map(({ name, ...field }) => (
                <NumberField
                  key={name}
                  {...field}
                  value={options[name]}
                  error={errors[`options.${name}`]}
                  onChange={(value) => void setOptions({ [name]: value })}
                />
              ))}
              <IconButton
                className="mt-6"
                variant="secondary"
                icon={Dices}
                label="Try the next seed"
                onClick={() => void setOptions({ seed: options.seed + 1 })}
              />
            </div>
            <TextField label="Name" name="name" placeholder={scenario?.name} error={errors.name} />
            <Button type="submit" variant="primary" className="w-full" pending={save.pending}>
              Save the scenario
            </Button>
          </Form>
        </Card>
        {scenario ? (
          <Belt name="the preview" scenario={scenario} />
        ) : (
          <Card>
            {tooMany || preview.error ? (
              <EmptyState icon={Dices} title="No preview">
                {tooMany
                  ? `Above ${formatNumber(MOST_PREVIEWED)} points, the belt is drawn once it is saved.`
                  : 'Correct the settings, and it will be drawn here.'}
              </EmptyState>
            ) : (
              <Loading />
            )}
          </Card>
        )}
      </div>
    </Page>
  );
}

export function GeneratePage(): ReactNode {
  return (
    <Requires permission="EDIT_SCENARIOS">
      <Generator />
    </Requires>
  );
}

import { useMutation, useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useDebounce } from 'use-debounce';
import { routes } from '@/address/routes.ts';
import { fieldErrors } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { graphql } from '@/generated/gql.ts';
import type { FileInput, ImportOptions } from '@/generated/graphql.ts';
import { useTeam } from '@/session/team.tsx';
import { Button } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/notice.tsx';
import { QueryState } from '@/ui/states.tsx';
import { ColumnsCard } from './columns-card.tsx';
import { ImportMap } from './map/import-map.tsx';
import { hasField, OptionFields } from './option-fields.tsx';
import { type Correct, mergeOptions, type Preview, PreviewQuery } from './preview.ts';
import { RowsCard } from './rows-card.tsx';

const ImportScenario = graphql(`
  mutation ImportScenario($input: ImportScenarioInput!) {
    importScenario(input: $input) {
      scenario {
        id
      }
    }
  }
`);

const ISSUES_SHOWN = 8;

/** What stops the import and belongs to no field: faults in rows, and questions with their answers. */
function Issues({ issues, correct }: { readonly issues: Preview['issues']; readonly correct: Correct }): ReactNode {
  return issues.slice(0, ISSUES_SHOWN).map(({ message, choices }) => (
    <Notice key={message} tone={choices?.length ? 'warn' : 'bad'}>
      {message}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">
        {choices?.map(({ label, options }) => (
          <Button key={label} small className="max-w-full" onClick={() => correct(options as ImportOptions)}>
            <span className="truncate">{label}</span>
          </Button>
        ))}
      </div>
    </Notice>
  ));
}

export function Review({ file }: { readonly file: FileInput }): ReactNode {
  const team = useTeam();
  const router = useRouter();
  const [options, setOptions] = useState<ImportOptions>({});
  const correct: Correct = (changes) => setOptions((chosen) => mergeOptions(chosen, changes));
  const [settled] = useDebounce(options, 300);
  const query = useQuery(PreviewQuery, { variables: { file, options: settled }, fetchPolicy: 'no-cache' });
  const pending = query.loading || settled !== options;

  const [importScenario] = useMutation(ImportScenario);
  const save = useAction(async (name: string) => {
    const input = { teamId: team.id, file, options, name: name || undefined };
    const { data } = await importScenario({ variables: { input } });
    router.push(routes.scenario(data!.importScenario.scenario.id));
  });

  const preview = (query.data ?? query.previousData)?.previewImport;
  if (!preview) return <QueryState query={query} shape="page" />;
  const { issues, report, columns, points, settings } = preview;
  const apart = issues.filter(({ option, choices }) => !hasField(option) || (choices?.length && option !== 'from'));
  const atFields = issues.filter((issue) => !apart.includes(issue));

  return (
    <>
      <Issues issues={apart} correct={correct} />
      <div className="grid items-start gap-5 lg:grid-cols-[22rem_minmax(0,1fr)]" aria-busy={pending}>
        <Card>
          <Form onSubmit={(text) => save.run(text('name').trim())} error={save.error ?? query.error} fields={['name']}>
            <OptionFields {...{ preview, options, correct }} issues={atFields} />
            <TextField
              label="Name"
              name="name"
              placeholder={settings?.name ?? undefined}
              error={fieldErrors(save.error).name}
            />
            <Button
              type="submit"
              variant="primary"
              className="w-full"
              disabled={issues.length > 0 || pending}
              pending={save.pending}
            >
              Save the scenario
            </Button>
          </Form>
        </Card>
        <div className="min-w-0 space-y-5">
          {points.length > 0 && <ImportMap {...{ preview, options, correct, pending }} />}
          {report && <RowsCard report={report} />}
          {columns.length > 0 && <ColumnsCard {...{ columns, options, correct }} />}
        </div>
      </div>
    </>
  );
}

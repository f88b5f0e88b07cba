import { useMutation } from '@apollo/client/react';
import { Redo2, Undo2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo, useState } from 'react';
import { toast } from 'sonner';
import { routes } from '@/address/routes.ts';
import type { ScenarioDocument } from '@/api/documents.ts';
import { errorCode } from '@/api/errors.ts';
import { useAction } from '@/api/use-action.ts';
import { Belt } from '@/belt/belt.tsx';
import type { BeltEditing } from '@/belt/input/editing.ts';
import { graphql } from '@/generated/gql.ts';
import { Button, IconButton } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { TextField } from '@/ui/field.tsx';
import { Form } from '@/ui/form.tsx';
import { Notice } from '@/ui/notice.tsx';
import { Page } from '@/ui/page.tsx';
import { QueryState } from '@/ui/states.tsx';
import type { Scenario } from '../scenario-query.ts';
import { useScenarioDocument } from '../use-documents.ts';
import { applyEdit, changeSensor, describeEdit, fitEdit, newSensor, removeSensor, revisionOf } from './edit.ts';
import { SensorCard, SettingsFields } from './fields.tsx';
import { forgetEdit, useEdit } from './use-edit.ts';

const ReviseScenario = graphql(`
  mutation ReviseScenario($input: ReviseScenarioInput!) {
    reviseScenario(input: $input) {
      id
      latestVersion
    }
  }
`);

interface Props {
  readonly scenario: Scenario;
  readonly loadLatest: () => Promise<unknown>;
}

export function ScenarioEditor({ scenario, loadLatest }: Props): ReactNode {
  const [openedAt] = useState(scenario.version.number);
  const { document: base, ...query } = useScenarioDocument(scenario.version.id);
  if (!base) return <QueryState query={query} shape="page" />;
  return <Editor {...{ scenario, loadLatest, base }} overtaken={scenario.version.number > openedAt} />;
}

interface EditorProps extends Props {
  readonly base: ScenarioDocument;
  /** Whether a teammate has saved a version since the editor opened. */
  readonly overtaken: boolean;
}

function Editor({ scenario: { id, name, team, version }, loadLatest, base, overtaken }: EditorProps): ReactNode {
  const router = useRouter();
  const { edit: kept, change, undo, redo } = useEdit(id);
  const edit = useMemo(() => fitEdit(base, kept), [base, kept]);
  const edited = useMemo(() => applyEdit(base, edit), [base, edit]);
  const phrases = describeEdit(edit);
  const [selectedId, onSelect] = useState<string | null>(null);
  const editing: BeltEditing = {
    selectedId,
    onSelect,
    onAdd(point) {
      const sensor = newSensor(base, edit, point);
      change({ ...edit, added: [...edit.added, sensor] });
      onSelect(sensor.id);
    },
    onMove: (sensorId, point) => change(changeSensor(edit, sensorId, point)),
    onRemove: (sensorId) => change(removeSensor(edit, sensorId)),
  };

  function leave(): void {
    forgetEdit(id);
    router.push(routes.scenario(id));
  }
  const [revise] = useMutation(ReviseScenario);
  const save = useAction(async (message: string) => {
    const input = { id, baseVersion: version.number, message, edit: revisionOf(edited, edit) };
    try {
      const { data } = await revise({ variables: { input } });
      toast.success(`Saved as version ${data!.reviseScenario.latestVersion}.`);
      leave();
    } catch (error) {
      if (errorCode(error) !== 'CONFLICT') throw error;
    }
    await loadLatest();
  });

  return (
    <Page
      title={`Edit ${name}`}
      trail={[
        { label: 'Scenarios', href: routes.scenarios(team.id) },
        { label: name, href: routes.scenario(id) },
      ]}
      description={`Saving makes version ${version.number + 1}. Earlier versions and their runs stay as they are.`}
      actions={
        <>
          <IconButton variant="secondary" icon={Undo2} label="Undo" disabled={!undo} onClick={undo} />
          <IconButton variant="secondary" icon={Redo2} label="Redo" disabled={!redo} onClick={redo} />
        </>
      }
    >
      {overtaken && phrases.length > 0 && (
        <Notice tone="warn" title={`Someone saved version ${version.number} meanwhile`}>
          Your changes now lie over that version. Look them over, and save again.
        </Notice>
      )}
      <Belt name={name} scenario={edited} addressKey="view" editing={editing} />
      <div className="grid items-start gap-5 lg:grid-cols-3">
        <SensorCard scenario={edited} editing={editing} onChange={(...to) => change(changeSensor(edit, ...to))} />
        <Card title="Settings">
          <SettingsFields
            scenario={edited}
            onChange={(settings) => change({ ...edit, settings: { ...edit.settings, ...settings } })}
          />
        </Card>
        <Card title="Changes">
          <Form onSubmit={(text) => save.run(text('message').trim() || phrases.join('; '))} error={save.error}>
            <ul aria-label="Changes" className="text-[13px] leading-6">
              {phrases.length === 0 && <li className="text-muted">None yet.</li>}
              {phrases.map((phrase) => (
                <li key={phrase}>{phrase}</li>
              ))}
            </ul>
            <TextField label="Why" name="message" hint="Optional. Shown in the list of versions." />
            <div className="flex justify-end gap-2">
              <Button onClick={leave}>Discard</Button>
              <Button type="submit" variant="primary" disabled={phrases.length === 0} pending={save.pending}>
                Save as version {version.number + 1}
              </Button>
            </div>
          </Form>
        </Card>
      </div>
    </Page>
  );
}

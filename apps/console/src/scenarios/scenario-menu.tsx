import { useApolloClient, useMutation } from '@apollo/client/react';
import { Archive, ArchiveRestore, Download, Ellipsis, FlaskConical, GitFork, Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useAction } from '@/api/use-action.ts';
import { saveFile } from '@/download/save-file.ts';
import { graphql } from '@/generated/gql.ts';
import { useCan } from '@/session/team.tsx';
import { IconButton } from '@/ui/button.tsx';
import { Dialog } from '@/ui/dialog.tsx';
import { Menu, MenuItem } from '@/ui/menu.tsx';
import { useMenuDialog } from '@/ui/use-menu-dialog.ts';
import { DetailsForm, ForkForm, useForkTeams } from './scenario-forms.tsx';
import type { Scenario } from './scenario-query.ts';

const ArchiveScenario = graphql(`
  mutation ArchiveScenario($id: ID!, $archived: Boolean!) {
    archiveScenario(id: $id, archived: $archived) {
      id
      archivedAt
    }
  }
`);

const ExportVersion = graphql(`
  query ExportVersion($id: ID!) {
    scenarioVersion(id: $id) {
      id
      export {
        fileName
        text
      }
    }
  }
`);

export function useArchive(id: string): (archived: boolean) => void {
  const [archive] = useMutation(ArchiveScenario);
  return useAction((archived: boolean) => archive({ variables: { id, archived } }), { toastErrors: true }).run;
}

export function ScenarioMenu({ scenario }: { readonly scenario: Scenario }): ReactNode {
  const { id, team, version, archivedAt } = scenario;
  const client = useApolloClient();
  const [canEdit, canRun] = [useCan('EDIT_SCENARIOS'), useCan('RUN')];
  const canFork = useForkTeams().length > 0;
  const setArchived = useArchive(id);
  const { trigger, show, close, dialog } = useMenuDialog<'details' | 'fork'>();
  const save = useAction(
    async () => {
      const { data } = await client.query({ query: ExportVersion, variables: { id: version.id } });
      const { fileName, text } = data!.scenarioVersion.export;
      saveFile(fileName, text);
    },
    { toastErrors: true },
  );
  return (
    <>
      <Menu trigger={<IconButton ref={trigger} variant="secondary" icon={Ellipsis} label="More actions" />}>
        {canRun && (
          <MenuItem icon={FlaskConical} href={routes.newExperiment(team.id, { scenarios: id })}>
            Compare solvers on it
          </MenuItem>
        )}
        {canEdit && (
          <MenuItem icon={Tag} onSelect={() => show('details')}>
            Rename, describe or tag
          </MenuItem>
        )}
        {canFork && (
          <MenuItem icon={GitFork} onSelect={() => show('fork')}>
            Fork
          </MenuItem>
        )}
        <MenuItem icon={Download} onSelect={save.run}>
          Export as JSON
        </MenuItem>
        {canEdit && (
          <MenuItem icon={archivedAt ? ArchiveRestore : Archive} onSelect={() => setArchived(!archivedAt)}>
            {archivedAt ? 'Restore' : 'Archive'}
          </MenuItem>
        )}
      </Menu>
      <Dialog title="Rename, describe or tag" description="This makes no new version." {...dialog('details')}>
        <DetailsForm scenario={scenario} onDone={close} />
      </Dialog>
      <Dialog
        title="Fork this scenario"
        description={`A copy of version ${version.number}, without its runs.`}
        {...dialog('fork')}
      >
        <ForkForm scenario={scenario} onDone={close} />
      </Dialog>
    </>
  );
}

import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useCan } from '@/session/team.tsx';
import { Button, LinkButton } from '@/ui/button.tsx';
import { Notice } from '@/ui/notice.tsx';
import { hasKeptEdit } from './editing/use-edit.ts';
import { useArchive } from './scenario-menu.tsx';
import type { Scenario } from './scenario-query.ts';

/** Whatever makes this other than the plain, current state of the scenario. */
export function ScenarioNotices({ scenario }: { readonly scenario: Scenario }): ReactNode {
  const { id, archivedAt, version, latestVersion } = scenario;
  const canEdit = useCan('EDIT_SCENARIOS');
  const setArchived = useArchive(id);
  return (
    <>
      {archivedAt && (
        <Notice
          tone="warn"
          action={
            canEdit && (
              <Button small className="-my-1" onClick={() => setArchived(false)}>
                Restore
              </Button>
            )
          }
        >
          This scenario is archived. It is out of the list, and its versions and runs are kept.
        </Notice>
      )}
      {version.number < latestVersion && (
        <Notice
          tone="accent"
          action={
            <LinkButton small className="-my-1" href={routes.scenario(id)}>
              See the latest
            </LinkButton>
          }
        >
          This is version {version.number} of {latestVersion}. To go on from here, fork it.
        </Notice>
      )}
      {canEdit && hasKeptEdit(id) && (
        <Notice
          tone="accent"
          action={
            <LinkButton small className="-my-1" href={routes.scenario(id, { edit: 'true' })}>
              Go on editing
            </LinkButton>
          }
        >
          You have changes to this scenario that are not saved.
        </Notice>
      )}
    </>
  );
}

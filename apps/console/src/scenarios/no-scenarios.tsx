import { Archive, Dices, FileUp, Radar, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { useCan, useTeam } from '@/session/team.tsx';
import { Button, LinkButton } from '@/ui/button.tsx';
import { EmptyState } from '@/ui/states.tsx';

export function NewScenarioButtons(): ReactNode {
  const team = useTeam();
  if (!useCan('EDIT_SCENARIOS')) return null;
  return (
    <>
      <LinkButton icon={Dices} href={routes.generateScenario(team.id)}>
        Generate
      </LinkButton>
      <LinkButton icon={FileUp} variant="primary" href={routes.importScenario(team.id)}>
        Import a file
      </LinkButton>
    </>
  );
}

export function NoScenarios({
  archived,
  onClear,
}: {
  readonly archived: boolean;
  readonly onClear?: () => void;
}): ReactNode {
  const canEdit = useCan('EDIT_SCENARIOS');
  if (onClear) {
    return (
      <EmptyState
        icon={SearchX}
        title="No scenario matches"
        actions={<Button onClick={onClear}>Clear the filters</Button>}
      >
        The search looks in names, descriptions and tags.
      </EmptyState>
    );
  }
  if (archived) {
    return (
      <EmptyState icon={Archive} title="Nothing is archived">
        A scenario that is archived leaves the list and keeps its versions and runs.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Radar} title="No scenarios yet" actions={canEdit && <NewScenarioButtons />}>
      {canEdit
        ? 'Import a spreadsheet or map of your sensors, or generate a random belt to try the solvers on.'
        : 'They will appear here once an editor of the team imports or generates one.'}
    </EmptyState>
  );
}

'use client';

import { useQuery } from '@apollo/client/react';
import { parseAsBoolean, parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { useTeamActivity } from '@/api/use-team-activity.ts';
import { InTeam, Requires } from '@/session/team.tsx';
import { QueryState } from '@/ui/states.tsx';
import { ScenarioEditor } from './editing/scenario-editor.tsx';
import { ScenarioQuery } from './scenario-query.ts';
import { ScenarioView } from './scenario-view.tsx';

const ADDRESS = { id: parseAsString.withDefault(''), version: parseAsInteger, edit: parseAsBoolean };

export function ScenarioPage(): ReactNode {
  const [{ id, version, edit }] = useQueryStates(ADDRESS);
  const query = useQuery(ScenarioQuery, { variables: { id, version: edit ? null : version } });
  useTeamActivity(edit ? undefined : query.data?.scenario.team.id, query.refetch);
  if (!query.data) return <QueryState query={query} shape="page" />;
  const { scenario } = query.data;
  return (
    <InTeam key={id} id={scenario.team.id}>
      {edit ? (
        <Requires permission="EDIT_SCENARIOS">
          <ScenarioEditor scenario={scenario} loadLatest={query.refetch} />
        </Requires>
      ) : (
        <ScenarioView scenario={scenario} />
      )}
    </InTeam>
  );
}

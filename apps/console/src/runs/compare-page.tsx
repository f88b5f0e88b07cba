'use client';

import { useQuery } from '@apollo/client/react';
import { useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { routes } from '@/address/routes.ts';
import { ComparisonActions, TeamComparison } from '@/comparison/team-comparison.tsx';
import { graphql } from '@/generated/gql.ts';
import { useTeam } from '@/session/team.tsx';
import { ShareButton } from '@/share/share-button.tsx';
import { countOf } from '@/text/numbers.ts';
import { Page } from '@/ui/page.tsx';
import { CHOICE, filterOf, queryOf } from './filter.ts';

const ComparedRunsQuery = graphql(`
  query ComparedRuns($team: ID!, $filter: RunFilter) {
    team(id: $team) {
      id
      runs(filter: $filter, first: 500) {
        totalCount
        nodes {
          id
        }
      }
    }
  }
`);

export function ComparePage(): ReactNode {
  const team = useTeam();
  const [choice] = useQueryStates(CHOICE);
  const source = { team: team.id, filter: filterOf(choice) };
  const runs = useQuery(ComparedRunsQuery, { variables: source }).data?.team.runs;
  const runIds = runs?.nodes.map(({ id }) => id) ?? [];
  return (
    <Page
      title="Comparison"
      trail={[{ label: 'Runs', href: routes.runs(team.id, queryOf(choice)) }]}
      description={`Of ${runs ? countOf(runs.totalCount, 'run') : 'the chosen runs'}. Different versions or parameters are never pooled.`}
      actions={
        <>
          <ComparisonActions title="Comparison" source={source} />
          {runIds.length > 0 && runIds.length === runs?.totalCount && <ShareButton subject={{ runIds }} />}
        </>
      }
    >
      <TeamComparison source={source} />
    </Page>
  );
}

import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ShowQuery } from '@/api/show-query.tsx';
import { graphql } from '@/generated/gql.ts';
import { QueryState } from '@/ui/states.tsx';
import { ComparisonView } from './comparison-view.tsx';
import { ExportMenu } from './export-menu.tsx';
import type { TeamSource } from './source.ts';

const ComparisonQuery = graphql(`
  query TeamComparison($team: ID!, $filter: RunFilter!) {
    team(id: $team) {
      id
      comparison(filter: $filter) {
        ...Findings
      }
    }
  }
`);

export function TeamComparison({ source }: { readonly source: TeamSource }): ReactNode {
  const query = useQuery(ComparisonQuery, { variables: source });
  if (!query.data) return <QueryState query={query} shape="page" />;
  return <ComparisonView findings={query.data.team.comparison} source={source} />;
}

export function ComparisonActions(props: { readonly title: string; readonly source: TeamSource }): ReactNode {
  return (
    <>
      <ShowQuery query={ComparisonQuery} variables={props.source} />
      <ExportMenu {...props} />
    </>
  );
}

import type { ApolloClient } from '@apollo/client';
import { skipToken, useQuery } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';
import type { ComparisonFormat, ConvergenceFragment, RunFilter } from '@/generated/graphql.ts';

export type TeamSource = { readonly team: string; readonly filter: RunFilter };

/** The two ways to a comparison: as a member of its team, and by a read-only link. */
export type Source = TeamSource | { readonly token: string };

graphql(`
  fragment Convergence on ConvergencePoint {
    solver
    axis
    x
    lowerQuartile
    median
    upperQuartile
  }
`);

const TeamConvergence = graphql(`
  query TeamConvergence($team: ID!, $filter: RunFilter!, $version: ID!) {
    team(id: $team) {
      id
      comparison(filter: $filter) {
        convergence(versionId: $version) {
          ...Convergence
        }
      }
    }
  }
`);

const SharedConvergence = graphql(`
  query SharedConvergence($token: String!, $version: ID!) {
    shared(token: $token) {
      comparison {
        convergence(versionId: $version) {
          ...Convergence
        }
      }
    }
  }
`);

const TeamExport = graphql(`
  query TeamExport($team: ID!, $filter: RunFilter!, $format: ComparisonFormat!) {
    team(id: $team) {
      id
      comparison(filter: $filter) {
        export(format: $format) {
          text
        }
      }
    }
  }
`);

const SharedExport = graphql(`
  query SharedExport($token: String!, $format: ComparisonFormat!) {
    shared(token: $token) {
      comparison {
        export(format: $format) {
          text
        }
      }
    }
  }
`);

interface Curves {
  readonly points: readonly ConvergenceFragment[] | undefined;
  readonly query: { readonly error?: unknown; readonly refetch: () => Promise<unknown> };
}

export function useConvergence(source: Source, version: string): Curves {
  const own = useQuery(TeamConvergence, 'team' in source ? { variables: { ...source, version } } : skipToken);
  const shared = useQuery(SharedConvergence, 'token' in source ? { variables: { ...source, version } } : skipToken);
  return 'team' in source
    ? { points: own.data?.team.comparison.convergence, query: own }
    : { points: shared.data?.shared.comparison?.convergence, query: shared };
}

export async function exportText(client: ApolloClient, source: Source, format: ComparisonFormat): Promise<string> {
  const holder =
    'team' in source
      ? (await client.query({ query: TeamExport, variables: { ...source, format } })).data!.team
      : (await client.query({ query: SharedExport, variables: { ...source, format } })).data!.shared;
  return holder.comparison!.export.text;
}

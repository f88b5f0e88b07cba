import { useSubscription } from '@apollo/client/react';
import { graphql } from '@/generated/gql.ts';

const TeamActivity = graphql(`
  subscription TeamActivity($id: ID!) {
    teamActivity(id: $id) {
      id
    }
  }
`);

/** Keeps a query current while the team's runs change. A failure comes back as the query's own error. */
export function useTeamActivity(teamId: string | undefined, refetch: () => Promise<unknown>): void {
  useSubscription(TeamActivity, {
    variables: { id: teamId ?? '' },
    skip: !teamId,
    fetchPolicy: 'no-cache',
    ignoreResults: true,
    onData: () => void refetch().catch(() => {}),
  });
}

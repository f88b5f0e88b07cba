import { graphql } from '@/generated/gql.ts';
import type { ScenarioPageQuery } from '@/generated/graphql.ts';

export const ScenarioQuery = graphql(`
  query ScenarioPage($id: ID!, $version: Int) {
    scenario(id: $id) {
      id
      name
      description
      tags
      archivedAt
      latestVersion
      team {
        id
      }
      forkedFrom {
        id
        number
        scenario {
          id
          name
        }
      }
      version(number: $version) {
        ...VersionFacts
        leaderboard {
          ...LeaderboardEntry
          bestRun {
            id
          }
        }
      }
      runCount
      runs(first: 8) {
        nodes {
          ...RecentRun
        }
      }
    }
  }
`);

export type Scenario = ScenarioPageQuery['scenario'];

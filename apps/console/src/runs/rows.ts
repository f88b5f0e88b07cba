import { graphql } from '@/generated/gql.ts';
import type { ListedRunFragment, RunGroupsQuery as GroupsData } from '@/generated/graphql.ts';

graphql(`
  fragment ListedRun on Run {
    id
    solver
    params
    seed
    state
    status
    mobileCount
    lowerBound
    solveMs
    selfReported
    tags
    createdAt
    scenario {
      id
      name
    }
    scenarioVersion {
      id
      number
    }
    experiment {
      id
      name
    }
  }
`);

export const RunsQuery = graphql(`
  query Runs($team: ID!, $filter: RunFilter, $sort: RunSort, $direction: Direction, $first: Int, $after: String) {
    team(id: $team) {
      id
      runs(filter: $filter, sort: $sort, direction: $direction, first: $first, after: $after) {
        totalCount
        nodes {
          ...ListedRun
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export const RunGroupsQuery = graphql(`
  query RunGroups($team: ID!, $filter: RunFilter, $sort: RunSort, $direction: Direction, $first: Int, $after: String) {
    team(id: $team) {
      id
      runGroups(filter: $filter, sort: $sort, direction: $direction, first: $first, after: $after) {
        totalCount
        nodes {
          best
          worst
          mean
          lowerBound
          meanSolveMs
          progress {
            ...Progress
          }
          firstRun {
            ...ListedRun
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Group = GroupsData['team']['runGroups']['nodes'][number];

/** A line of the table: one run, or the repeats of one. A group goes by its first run's id. */
export interface Row {
  readonly run: ListedRunFragment;
  readonly repeats?: Group;
}

export function rowOfGroup(group: Group): Row {
  // A filter may leave one run of a group, and it need not be the first.
  return group.firstRun.experiment ? { run: group.firstRun, repeats: group } : { run: group.firstRun };
}

import { graphql } from '@/generated/gql.ts';
import type { RunDetailsFragment } from '@/generated/graphql.ts';

// What changes while a run is under way.
graphql(`
  fragment RunProgress on Run {
    id
    state
    status
    mobileCount
    lowerBound
    solveMs
    evaluations
    iterations
    bestIteration
    trace
    failure
    declined
    crashes
    worker
    cordonVersion
    startedAt
    finishedAt
  }
`);

graphql(`
  fragment RunDetails on Run {
    ...RunProgress
    solver
    solverVersion
    params
    seed
    timeLimitSeconds
    relocate
    certificate
    selfReported
    notes
    tags
    createdAt
    createdBy {
      id
      name
    }
    team {
      id
    }
    scenario {
      id
      name
    }
    scenarioVersion {
      id
      number
      k
      mobileCount
    }
    experiment {
      id
      name
    }
    rerunOf {
      id
    }
  }
`);

export const RunQuery = graphql(`
  query RunPage($id: ID!) {
    run(id: $id) {
      ...RunDetails
    }
  }
`);

export const RunChanged = graphql(`
  subscription RunChanged($id: ID!) {
    runChanged(id: $id) {
      ...RunProgress
    }
  }
`);

export type Run = RunDetailsFragment;

export function isUnderWay({ state }: Pick<Run, 'state'>): boolean {
  return state === 'QUEUED' || state === 'RUNNING';
}

/** The id under which its plan is fetched, once it has one. */
export function planIdOf({ id, state }: Run): string | undefined {
  return state === 'SUCCEEDED' ? id : undefined;
}

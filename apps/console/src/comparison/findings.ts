import { graphql } from '@/generated/gql.ts';
import type { FindingsFragment } from '@/generated/graphql.ts';

// All of a comparison but its convergence curves, which are fetched a scenario at a time.
graphql(`
  fragment Findings on Comparison {
    verdict
    winner
    notes
    alpha
    runCount
    scenarios {
      versionId
      label
      optimum
    }
    solvers {
      ...Standing
      meanRank
    }
    rows {
      scenario {
        versionId
        label
        optimum
      }
      solver
      runs
      solved
      failed
      declined
      cancelled
      infeasible
      selfReported
      reasons
      best
      worst
      mean
      deviation
      lowerQuartile
      median
      upperQuartile
      meanGap
      meanExcess
      optimal
      meanBestIteration
      meanSolveMs
    }
    scenarioTests {
      versionId
      first
      second
      better
      finding
      adjustedP
      a12
    }
    overallTests {
      first
      second
      better
      finding
      adjustedP
      wins
      ties
      losses
    }
    friedman {
      finding
      p
      scenarios
      criticalDifference
    }
    cliques {
      fromRank
      toRank
    }
    timeToTarget {
      solver
      targetGap
      ms
      share
    }
    profile {
      solver
      metric
      ratio
      share
    }
    growth {
      solver
      axis
      fixed
      x
      mean
      optimum
      meanSolveMs
    }
  }
`);

export type Findings = FindingsFragment;
export type ComparedScenario = Findings['scenarios'][number];
export type ComparisonRow = Findings['rows'][number];

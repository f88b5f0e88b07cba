import type { ConvergencePoint, GrowthPoint, ProfilePoint, TimeToTargetPoint } from './curves.ts';
import type { Clique, FriedmanTest, OverallTest, ScenarioTest } from './significance.ts';

/**
 * Everything that can be said of a set of runs, as plain JSON. A `solver` field holds the label of one of `solvers`,
 * and a `scenarioId` the id of one of `scenarios`. Gaps and shares are fractions: 0.03 is 3%.
 */
export interface Comparison {
  /** One plain sentence on who won and how surely. */
  verdict: string;
  /** The solver shown to beat every other, if there is one. */
  winner: string | null;
  /** What a reader must know to read the figures rightly: failures, self-reported times, scenarios left unranked. */
  notes: string[];
  runCount: number;
  /** The significance level of every test. */
  alpha: number;
  /** In order of first appearance among the runs, as are `solvers`. */
  scenarios: ComparedScenario[];
  solvers: ComparedSolver[];
  /** By scenario, then by solver. */
  rows: ComparisonRow[];
  scenarioTests: ScenarioTest[];
  /** Empty with a single scenario. */
  overallTests: OverallTest[];
  /** Null without two solvers and two ranked scenarios. */
  friedman: FriedmanTest | null;
  cliques: Clique[];
  convergence: ConvergencePoint[];
  growth: GrowthPoint[];
  timeToTarget: TimeToTargetPoint[];
  profile: ProfilePoint[];
}

export interface ComparedScenario {
  id: string;
  name: string;
  /** Unique: the name, and what tells it from others of that name. */
  label: string;
  sensorCount: number;
  k: number;
  /** Null when the scenario is infeasible, or no run got as far as a bound. */
  optimum: number | null;
  infeasible: boolean;
}

/** How a group of runs ended. The five outcomes add up to `runs`. */
export interface OutcomeCounts {
  runs: number;
  solved: number;
  infeasible: number;
  failed: number;
  declined: number;
  cancelled: number;
  /** Solved runs that reached the proven optimum. */
  optimal: number;
  /** `optimal` over the runs on feasible scenarios that were not cancelled. */
  optimalRate: number | null;
  /** Runs whose time is self-reported. */
  selfReported: number;
}

/** One setting (id, version and parameters) over all scenarios. `meanGap` by `meanSolveMs` is quality against time. */
export interface ComparedSolver extends OutcomeCounts {
  /** Unique: the id, and what tells it from other settings of that solver. */
  label: string;
  id: string;
  version: string;
  params: Record<string, unknown>;
  decoder: string | null;
  /** Over the scenarios that every solver ran; 1 is best. Null if there are none. */
  meanRank: number | null;
  /** Means of its rows, so that each scenario weighs the same. An optimum of 0 has no part in `meanGap`. */
  meanGap: number | null;
  meanSolveMs: number | null;
}

/** One setting on one scenario. Figures are over its solved runs, in mobiles unless named otherwise; null without any. */
export interface ComparisonRow extends OutcomeCounts {
  scenario: ComparedScenario;
  solver: string;
  decoder: string | null;
  /** Among the solvers of this scenario; 1 is best, and ties share the mean rank. Null if it has nothing to rank. */
  rank: number | null;
  best: number | null;
  worst: number | null;
  mean: number | null;
  /** The sample standard deviation. Null with fewer than two solved runs. */
  deviation: number | null;
  /** With `best` and `worst` as whiskers, these three draw a box plot. */
  lowerQuartile: number | null;
  median: number | null;
  upperQuartile: number | null;
  /** Mobiles above the optimum. */
  meanExcess: number | null;
  /** `meanExcess` over the optimum. Where the optimum is 0, it is 0 if every plan reached it and otherwise null. */
  meanGap: number | null;
  meanSolveMs: number | null;
  meanEvaluations: number | null;
  meanIterations: number | null;
  meanBestIteration: number | null;
  /** Why runs failed or were declined: the commonest few reasons. */
  reasons: string[];
}

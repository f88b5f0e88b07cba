/** `insufficient`: too few samples for the test to be sure of a difference, however large. */
export type Finding = 'significant' | 'inconclusive' | 'insufficient';

/** A two-sided test between two solvers. Each pair appears once, in the order of `Comparison.solvers`. */
export interface PairTest {
  first: string;
  second: string;
  statistic: number;
  p: number;
  /** Holm-corrected over the pairs of solvers. */
  adjustedP: number;
  /** Whether `p` is exact, or comes from the normal approximation. */
  exact: boolean;
  finding: Finding;
  /** The better solver, when the finding is significant. */
  better: string | null;
}

/** Mann-Whitney on the runs of one scenario. `statistic` is the first solver's U. */
export interface ScenarioTest extends PairTest {
  scenarioId: string;
  firstRuns: number;
  secondRuns: number;
  /** Vargha-Delaney: the chance that a run of the first needs fewer mobiles than one of the second, ties counting half. */
  a12: number;
}

/** Wilcoxon signed-rank across the scenarios that both ran. `statistic` is the smaller rank sum. */
export interface OverallTest extends PairTest {
  /** Scenarios where the first solver did better, the same and worse. */
  wins: number;
  ties: number;
  losses: number;
}

/** Friedman's test on `ComparedSolver.meanRank`. */
export interface FriedmanTest {
  scenarios: number;
  statistic: number;
  degreesOfFreedom: number;
  p: number;
  finding: Finding;
  /** Nemenyi: two mean ranks differ significantly when they are further apart than this. */
  criticalDifference: number;
}

/** A bar of the critical-difference diagram: solvers, best first, that the ranks cannot tell apart. */
export interface Clique {
  solvers: string[];
  fromRank: number;
  toRank: number;
}

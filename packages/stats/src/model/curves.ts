export type ConvergenceAxis = 'evaluations' | 'iteration' | 'ms';

/** The best count so far over the runs of one row. Draw it as steps; it starts once the median run has a plan. */
export interface ConvergencePoint {
  scenarioId: string;
  solver: string;
  axis: ConvergenceAxis;
  x: number;
  lowerQuartile: number;
  median: number;
  /** Null while too many runs have no plan. */
  upperQuartile: number | null;
}

export type GrowthAxis = 'sensorCount' | 'k';

/** A solver's means as one of n and k grows while the other stays `fixed`. Only series of two or more x appear. */
export interface GrowthPoint {
  axis: GrowthAxis;
  fixed: number;
  x: number;
  solver: string;
  /** How many scenarios of this size the means are over. */
  scenarios: number;
  /** Runs of this size that failed or were declined, and so are in none of the means. */
  unsolved: number;
  mean: number | null;
  optimum: number | null;
  meanGap: number | null;
  meanSolveMs: number | null;
}

/** A step of the ECDF: the share of a solver's runs that were within `targetGap` of the optimum after `ms`. */
export interface TimeToTargetPoint {
  solver: string;
  /** 0, 0.05 or 0.1. */
  targetGap: number;
  ms: number;
  share: number;
}

/** `time` is the mean solve time, and counts only where every run of the solver reached the optimum. */
export type ProfileMetric = 'mobiles' | 'time';

/** A step of the performance profile: the share of scenarios on which a solver is within `ratio` times the best. */
export interface ProfilePoint {
  solver: string;
  metric: ProfileMetric;
  ratio: number;
  share: number;
}

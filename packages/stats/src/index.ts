export { compareRuns } from './compare-runs.ts';
export type { ComparedScenario, ComparedSolver, Comparison, ComparisonRow } from './model/comparison.ts';
export type { ConvergencePoint, GrowthPoint, ProfilePoint, TimeToTargetPoint } from './model/curves.ts';
export type { RunOutcome, RunRecord } from './model/run-record.ts';
export type { Clique, FriedmanTest, OverallTest, ScenarioTest } from './model/significance.ts';
export { COMPARISON_FORMATS, type ComparisonFormat, formatComparison } from './output/format-comparison.ts';

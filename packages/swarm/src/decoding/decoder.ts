import type { PlanBuilder } from './plan-builder.ts';

/** Priorities lie between 0 and this (the paper's section 4.1.1). */
export const PRIORITY_RANGE = 100;

export interface Decoder {
  /**
   * Builds k barriers in an empty plan. An agent has one priority per sensor, then one for each of the k copies of
   * the split destination (section 4.1.2).
   */
  decode(priorities: Float64Array, plan: PlanBuilder): void;
}

import { type inferParserType, parseAsArrayOf, parseAsString, parseAsStringLiteral } from 'nuqs';
import type { RunFilter, RunState } from '@/generated/graphql.ts';

export const STATES: Record<RunState, string> = {
  QUEUED: 'Queued',
  RUNNING: 'Running',
  SUCCEEDED: 'Succeeded',
  FAILED: 'Failed',
  CANCELLED: 'Cancelled',
};

/** Which runs, as the address says it. The table and the comparison read the same keys. */
export const CHOICE = {
  search: parseAsString,
  scenario: parseAsString,
  experiment: parseAsString,
  solver: parseAsString,
  state: parseAsStringLiteral(Object.keys(STATES) as RunState[]),
  groups: parseAsArrayOf(parseAsString),
  runs: parseAsArrayOf(parseAsString),
};

export type Choice = inferParserType<typeof CHOICE>;

export function filterOf({ search, scenario, experiment, solver, state, groups, runs }: Choice): RunFilter {
  return {
    search: search || undefined,
    scenarioId: scenario || undefined,
    experimentId: experiment || undefined,
    solvers: solver ? [solver] : undefined,
    states: state ? [state] : undefined,
    groupIds: groups ?? undefined,
    ids: runs ?? undefined,
  };
}

/** For `routes`. Empty when nothing is ruled out. */
export function queryOf(choice: Partial<Choice>): Record<string, string> {
  return Object.fromEntries(Object.entries(choice).flatMap(([key, value]) => (value ? [[key, String(value)]] : [])));
}

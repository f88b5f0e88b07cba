import path from 'node:path';
import type { Api } from './api.ts';

/** One folder for each release, written by keep-fixtures.ts and never changed afterwards. */
export const FIXTURES = path.join(import.meta.dirname, '..', 'fixtures');

/** The first team's work, in fields that every later version must go on answering alike. */
export const KEPT_WORK = `{
  viewer { teams(first: 1) { nodes {
    id name
    scenarios(first: 10) { nodes { id name tags version { number document } } }
    runs(first: 50) { nodes { id state solver seed mobileCount lowerBound solveMs failure result } }
    experiments(first: 1) { nodes { id comparison { rows { solver runs best worst mean meanGap meanSolveMs } } } }
  } } }
}`;

/** Everything that this version says of the first team's first experiment. */
export function wholeComparison(api: Api): Promise<unknown> {
  const comparison = 'comparison { export(format: JSON) { text } }';
  return api(`{ viewer { teams(first: 1) { nodes { experiments(first: 1) { nodes { ${comparison} } } } } } }`);
}

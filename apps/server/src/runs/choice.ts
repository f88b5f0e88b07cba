import { requireCaller } from '../access/caller.ts';
import { enterTeam, isId } from '../access/find.ts';
import type { Context } from '../graphql/context.ts';
import { badInput, notFound } from '../graphql/errors.ts';
import { API_LIMITS, refuseAbove } from '../limits.ts';

export function checkRunCount(count: number, field: string): void {
  refuseAbove(API_LIMITS.runsPerComparison, count, [field], (value, limit) => {
    return `that is ${value} runs, above the limit of ${limit}. Choose fewer.`;
  });
}

/** Checks the rule of the field being resolved against each of the runs named in `field`, without reading them. */
export async function enterRuns(
  context: Context,
  runIds: readonly string[],
  field: string,
): Promise<{ ids: string[]; teamIds: string[] }> {
  const ids = [...new Set(runIds)];
  if (ids.length === 0) throw badInput([field], 'name at least one.');
  checkRunCount(ids.length, field);
  const ownTeams = [...requireCaller(context).roles.keys()];
  const found = await context.store.prisma.$queryRaw<{ teamId: string; count: number }[]>`
    SELECT "teamId", count(*)::int AS count FROM "Run"
    WHERE id = ANY (${ids.filter(isId)}::uuid[]) AND "teamId" = ANY (${ownTeams}::uuid[]) GROUP BY 1`;
  if (found.reduce((sum, { count }) => sum + count, 0) < ids.length) throw notFound('run');
  return { ids, teamIds: found.map(({ teamId }) => enterTeam(context, teamId).teamId) };
}

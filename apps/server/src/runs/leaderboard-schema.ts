import type { Run } from '@cordon/store';
import { present } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';
import { API_LIMITS } from '../limits.ts';
import { VersionType } from '../scenarios/types.ts';
import { loadResult } from './outputs.ts';
import { loadRun, RunType } from './types.ts';

interface Entry extends Pick<Run, 'solver' | 'solverVersion' | 'params' | 'selfReported'> {
  readonly bestRunId: string;
  readonly runs: number;
  readonly optimalRuns: number;
  readonly best: number;
  readonly mean: number;
  readonly optimum: number;
  readonly gap: number;
  readonly meanSolveMs: number;
}

const EntryType = record<Entry>('LeaderboardEntry', 'The plans of one solver setting on one version.', {
  solver: ['String', "The solver's id."],
  solverVersion: ['String', "The solver's version."],
  params: ['JSON', 'The parameters.'],
  selfReported: ['Boolean', 'Whether the plans were recorded from elsewhere, with their times.'],
  runs: ['Int', 'Its runs that have a plan.'],
  optimalRuns: ['Int', 'Those that reached the optimum.'],
  best: ['Int', 'The fewest mobiles that it needed.'],
  mean: ['Float', 'The mean of the mobiles.'],
  optimum: ['Int', 'The proven optimum.'],
  gap: ['Int', '`best` less `optimum`, in mobiles.'],
  meanSolveMs: ['Float', "The mean of the solver's time."],
});

builder.objectField(EntryType, 'bestRun', (t) =>
  t.field({
    type: RunType,
    description: 'The quickest run that reached `best`. A read-only link does not open it.',
    resolve: ({ bestRunId }, _args, context) => present(loadRun(context, bestRunId)),
  }),
);

builder.objectFields(VersionType, (t) => ({
  leaderboard: t.field({
    type: [EntryType],
    cost: COST.read,
    description: `Each solver setting's best against the optimum: the first ${API_LIMITS.pageSize} by best, mean and time.`,
    resolve: ({ id }, _args, { store }) => store.prisma.$queryRaw<Entry[]>`
      SELECT solver, "solverVersion", params, "selfReported",
        (array_agg(id ORDER BY "mobileCount", "solveMs"))[1] AS "bestRunId",
        count(*)::int AS runs, count(*) FILTER (WHERE gap = 0)::int AS "optimalRuns",
        min("mobileCount") AS best, avg("mobileCount")::float8 AS mean,
        max("lowerBound") AS optimum, min(gap) AS gap, avg("solveMs") AS "meanSolveMs"
      FROM "Run" WHERE "scenarioVersionId" = ${id}::uuid AND "mobileCount" IS NOT NULL
      GROUP BY 1, 2, 3, 4 ORDER BY best, mean, "meanSolveMs", solver LIMIT ${API_LIMITS.pageSize}`,
  }),
  bestResult: t.field({
    type: 'JSON',
    nullable: true,
    cost: COST.read,
    description: 'The `cordon.result/1` document of the newest run with the fewest mobiles; null with no plan yet.',
    resolve: async ({ id }, _args, context) => {
      const best = await context.store.prisma.run.findFirst({
        where: { scenarioVersionId: id, mobileCount: { not: null } },
        orderBy: [{ mobileCount: 'asc' }, { id: 'desc' }],
        select: { id: true },
      });
      return loadResult(context, best?.id ?? null);
    },
  }),
}));

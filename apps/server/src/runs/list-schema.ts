import type { Prisma, Run } from '@cordon/store';
import { inExperiment } from '../comparisons/compared-runs.ts';
import { ExperimentType } from '../experiments/types.ts';
import { builder, COST } from '../graphql/builder.ts';
import { connectionOf } from '../graphql/connections.ts';
import type { Context } from '../graphql/context.ts';
import { connect, type Connection, type PageArguments } from '../graphql/paging.ts';
import { ScenarioType } from '../scenarios/types.ts';
import { TeamType } from '../teams/types.ts';
import { type Filter, onScenario, runConditions } from './filter.ts';
import { orderRuns, runListArguments, type RunOrder } from './sorting.ts';
import { RunType } from './types.ts';

type ListArguments = RunOrder & PageArguments & { readonly filter?: Filter | null };

async function listRuns(
  context: Context,
  teamId: string,
  args: ListArguments,
  ...scope: Prisma.Sql[]
): Promise<Connection<Run>> {
  const where = [...(await runConditions(context, teamId, args.filter)), ...scope];
  return connect<Run>(context.store.prisma, { ...orderRuns(args), where }, args);
}

const runList = {
  type: connectionOf(RunType),
  description: 'Its runs, newest first by default.',
  args: runListArguments,
};

builder.objectFields(TeamType, (t) => ({
  runs: t.field({ ...runList, resolve: ({ id }, args, context) => listRuns(context, id, args) }),
  runSolvers: t.stringList({
    cost: COST.read,
    description: 'The solvers that its runs have used, recorded ones too, in order.',
    resolve: async ({ id }, _args, { store }) => {
      // It hops along the index from one solver to the next, where DISTINCT would read every run.
      const rows = await store.prisma.$queryRaw<{ solver: string }[]>`
        WITH RECURSIVE used (solver) AS (
          SELECT min(solver) FROM "Run" WHERE "teamId" = ${id}::uuid
          UNION ALL
          SELECT (SELECT min(solver) FROM "Run" WHERE "teamId" = ${id}::uuid AND solver > used.solver)
          FROM used WHERE solver IS NOT NULL
        ) SELECT solver FROM used WHERE solver IS NOT NULL`;
      return rows.map(({ solver }) => solver);
    },
  }),
}));

builder.objectField(ScenarioType, 'runs', (t) =>
  t.field({
    ...runList,
    resolve: async ({ id, teamId }, args, context) => listRuns(context, teamId, args, await onScenario(context, id)),
  }),
);

builder.objectField(ExperimentType, 'runs', (t) =>
  t.field({
    ...runList,
    resolve: ({ id, teamId }, args, context) => listRuns(context, teamId, args, inExperiment(id)),
  }),
);

import { Prisma } from '@cordon/store';
import { present } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf } from '../graphql/connections.ts';
import { record } from '../graphql/fields.ts';
import { connect } from '../graphql/paging.ts';
import { TeamType } from '../teams/types.ts';
import { runConditions } from './filter.ts';
import { PROGRESS, type Progress, ProgressType } from './progress.ts';
import { orderGroups, runListArguments } from './sorting.ts';
import { loadRun, RunType } from './types.ts';

const { sql } = Prisma;

interface RunGroup {
  readonly id: string;
  readonly progress: Progress;
  readonly best: number | null;
  readonly worst: number | null;
  readonly mean: number | null;
  readonly lowerBound: number | null;
  readonly meanSolveMs: number | null;
}

const COLUMNS = sql`${PROGRESS} AS progress,
  min(item."mobileCount") AS best, max(item."mobileCount") AS worst, avg(item."mobileCount")::float8 AS mean,
  max(item."lowerBound") AS "lowerBound", avg(item."solveMs") AS "meanSolveMs"`;

const GroupType = record<RunGroup>(
  'RunGroup',
  'The repeats of one solver setting on one scenario, or a single run. Figures are over those that pass the filter.',
  {
    id: ['ID', 'Pass it among `groupIds` in a `RunFilter` for its runs.'],
    progress: [ProgressType, 'Its runs, by state.'],
    best: ['Int', 'The fewest mobiles.', 'nullable'],
    worst: ['Int', 'The most mobiles.', 'nullable'],
    mean: ['Float', 'The mean of the mobiles.', 'nullable'],
    lowerBound: ['Int', 'The proven optimum.', 'nullable'],
    meanSolveMs: ['Float', "The mean of the solver's time.", 'nullable'],
  },
);

builder.objectField(GroupType, 'firstRun', (t) =>
  t.field({
    type: RunType,
    description: 'Its first repeat, which has the scenario, solver, parameters and experiment of them all.',
    resolve: ({ id }, _args, context) => present(loadRun(context, id)),
  }),
);

const GroupConnection = connectionOf(GroupType);

builder.objectField(TeamType, 'runGroups', (t) =>
  t.field({
    type: GroupConnection,
    description: 'Its runs with repeats grouped, newest first by default.',
    args: runListArguments,
    resolve: async ({ id }, args, context) => {
      const where = await runConditions(context, id, args.filter);
      const group = { by: sql`item."groupId"`, columns: COLUMNS };
      return connect<RunGroup>(context.store.prisma, { ...orderGroups(args), where, group }, args);
    },
  }),
);

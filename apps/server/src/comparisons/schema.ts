import { Prisma } from '@cordon/store';
import { ExperimentType } from '../experiments/types.ts';
import { builder, COST } from '../graphql/builder.ts';
import { checkRunCount, enterRuns } from '../runs/choice.ts';
import { runConditions, RunFilter } from '../runs/filter.ts';
import { TeamType } from '../teams/types.ts';
import { amongRuns, ComparedRuns, inExperiment } from './compared-runs.ts';
import { ComparisonType } from './comparison-type.ts';

builder.objectField(ExperimentType, 'comparison', (t) =>
  t.field({
    type: ComparisonType,
    cost: COST.compute,
    description: 'The comparison of its runs that have ended so far.',
    resolve: ({ id, name }, _args, context) => new ComparedRuns(context, name, inExperiment(id)),
  }),
);

builder.objectField(TeamType, 'comparison', (t) =>
  t.field({
    type: ComparisonType,
    cost: COST.compute,
    description: 'The comparison of its runs that pass a filter.',
    args: { filter: t.arg({ type: RunFilter, required: true, description: 'Which runs.' }) },
    resolve: async ({ id }, { filter }, context) => {
      const where = Prisma.join(await runConditions(context, id, filter), ' AND ');
      const [{ count }] = await context.store.prisma.$queryRaw<[{ count: number }]>`
        SELECT count(*)::int AS count FROM "Run" item WHERE ${where}`;
      checkRunCount(count, 'filter');
      return new ComparedRuns(context, 'comparison', where);
    },
  }),
);

builder.queryField('compare', (t) =>
  t.field({
    type: ComparisonType,
    access: 'VIEW',
    cost: COST.compute,
    description: 'The comparison of chosen runs.',
    args: { runIds: t.arg.idList({ required: true, description: 'The runs. One named twice counts once.' }) },
    resolve: async (_root, { runIds }, context) => {
      const { ids } = await enterRuns(context, runIds, 'runIds');
      return new ComparedRuns(context, 'comparison', amongRuns(ids));
    },
  }),
);

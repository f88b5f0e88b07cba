import { type Experiment, Prisma } from '@cordon/store';
import { exposeOrigin } from '../accounts/types.ts';
import { batched, present } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArguments } from '../graphql/connections.ts';
import type { Context } from '../graphql/context.ts';
import { expose, record } from '../graphql/fields.ts';
import { connect, mentions } from '../graphql/paging.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { watch } from '../graphql/watch.ts';
import { PROGRESS, type Progress, ProgressType } from '../runs/progress.ts';
import type { SolverSetting } from '../runs/settings.ts';
import { loadVersion, VersionType } from '../scenarios/types.ts';
import { exposeTeam, TeamType } from '../teams/types.ts';
import { ExperimentType, findExperiment } from './types.ts';

const { sql } = Prisma;

const SettingType = record<SolverSetting>('SolverSetting', 'A solver and its parameters.', {
  solver: ['String', "The solver's id."],
  solverVersion: ['String', "The solver's version."],
  params: ['JSON', 'The parameters, with defaults filled in.'],
});

const loadProgress = batched(
  (prisma, ids) => prisma.$queryRaw<{ id: string; progress: Progress }[]>`
    SELECT experiment.id, (SELECT ${PROGRESS} FROM "Run" item WHERE item."experimentId" = experiment.id) AS progress
    FROM unnest(${ids}::uuid[]) AS experiment (id)`,
);

const loadVersionIds = batched(
  (prisma, ids) => prisma.$queryRaw<{ id: string; versionIds: string[] }[]>`
    SELECT "experimentId" AS id, json_agg("scenarioVersionId" ORDER BY first) AS "versionIds"
    FROM (
      SELECT "experimentId", "scenarioVersionId", min(id::text) AS first FROM "Run"
      WHERE "experimentId" = ANY (${ids}::uuid[]) AND repeat = 0 GROUP BY 1, 2
    ) AS used GROUP BY 1`,
);

async function versionIdsOf(context: Context, { id }: Experiment): Promise<string[]> {
  return (await loadVersionIds(context, id))?.versionIds ?? [];
}

/** A subscription reads the progress to know when to end, and must then deliver that same progress. */
type WithProgress = Experiment & { readonly progress?: Progress };

async function progressOf(context: Context, experiment: WithProgress): Promise<Progress> {
  return experiment.progress ?? (await present(loadProgress(context, experiment.id))).progress;
}

exposeTeam(ExperimentType);
exposeOrigin(ExperimentType);
expose(ExperimentType, {
  id: ['ID', 'Its id.'],
  name: ['String', 'Its name.'],
  notes: ['String', 'Free text.'],
  tags: [['String'], 'Words to find it by. Its runs start with them too.'],
  repeats: ['Int', 'Runs of each setting on each scenario.'],
  seed: ['Int', 'The master seed.'],
});

builder.objectFields(ExperimentType, (t) => ({
  solvers: t.field({
    type: [SettingType],
    description: 'The settings that it compares.',
    resolve: ({ solverSettings }) => solverSettings as unknown as SolverSetting[],
  }),
  scenarioCount: t.int({
    description: 'How many scenario versions it runs on.',
    resolve: async (experiment, _args, context) => (await versionIdsOf(context, experiment)).length,
  }),
  scenarioVersions: t.field({
    type: [VersionType],
    description: 'The exact versions that it runs on. In the cost of an operation, it counts as 20.',
    entries: 20,
    resolve: async (experiment, _args, context) =>
      (await versionIdsOf(context, experiment)).map((id) => present(loadVersion(context, id))),
  }),
  progress: t.field({
    type: ProgressType,
    description: 'Its runs, by state.',
    resolve: (experiment, _args, context) => progressOf(context, experiment),
  }),
}));

const ExperimentConnection = connectionOf(ExperimentType);

builder.objectField(TeamType, 'experiments', (t) =>
  t.field({
    type: ExperimentConnection,
    description: 'Its experiments, newest first.',
    args: {
      search: t.arg.string({ description: 'Text in the name, notes or tags, in either case.' }),
      ...pageArguments,
    },
    resolve: ({ id }, { search, ...page }, { store }) => {
      const where = [sql`item."teamId" = ${id}::uuid`];
      if (search) where.push(mentions(sql`item.name, item.notes`, search));
      return connect<Experiment>(store.prisma, { from: sql`"Experiment" item`, where, descending: true }, page);
    },
  }),
);

builder.queryField('experiment', (t) =>
  t.field({
    type: ExperimentType,
    access: 'VIEW',
    description: 'An experiment of one of your teams.',
    args: idArgument('experiment'),
    resolve: (_root, { id }, context) => findExperiment(context, id),
  }),
);

builder.subscriptionField('experimentChanged', (t) =>
  t.field({
    type: ExperimentType,
    access: 'VIEW',
    description: 'The experiment now, and again, at most four times a second, until its last run ends.',
    args: idArgument('experiment'),
    subscribe: (_root, { id }, context) =>
      watch(context, {
        async read() {
          const experiment = await findExperiment(context, id);
          return { ...experiment, progress: await progressOf(context, experiment) };
        },
        isTouchedBy: ({ experimentId }) => experimentId === id,
        isFinal: ({ progress }) => progress.finished === progress.total,
        pauseMs: 250,
      }),
    resolve: (experiment: Experiment) => experiment,
  }),
);

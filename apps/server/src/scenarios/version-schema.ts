import { exposeOrigin } from '../accounts/types.ts';
import { batched } from '../graphql/batch.ts';
import { builder, COST } from '../graphql/builder.ts';
import { download, DownloadType } from '../graphql/download.ts';
import { expose } from '../graphql/fields.ts';
import { idArgument } from '../graphql/shared-inputs.ts';
import { storedJson } from '../graphql/stored-json.ts';
import { findVersion, scenarioOf, ScenarioType, VersionType } from './types.ts';
import { readDocument } from './versions.ts';

const loadDocument = storedJson('ScenarioDocument', 'versionId', 'text');

const loadOptimum = batched(
  (prisma, ids) => prisma.$queryRaw<{ id: string; optimum: number | null }[]>`
    SELECT version.id, (
      SELECT "lowerBound" FROM "Run" WHERE "scenarioVersionId" = version.id AND "lowerBound" IS NOT NULL LIMIT 1
    ) AS optimum
    FROM unnest(${ids}::uuid[]) AS version (id)`,
);

exposeOrigin(VersionType);
expose(VersionType, {
  id: ['ID', "Its id, which is not the scenario's."],
  number: ['Int', 'From 1.'],
  message: ['String', 'What was changed, in the words of its author.'],
  length: ['Float', "The belt's length in metres."],
  width: ['Float', "The belt's width in metres."],
  k: ['Int', 'How many barriers are wanted.'],
  mobileRadius: ['Float', 'The sensing radius of every mobile.'],
  minEnergy: ['Float', 'Sensors with less energy are not used.', 'nullable'],
  allowDirect: ['Boolean', 'Whether a barrier may be made of mobiles alone.'],
  frame: ['JSON', "The ends of the belt's centre line in the coordinates that the sensors came in.", 'nullable'],
  sensorCount: ['Int', 'Its sensors.'],
  usableSensorCount: ['Int', 'Its sensors with enough energy.'],
  mobileCount: ['Int', 'The mobiles in its fleet.'],
  meanRadius: ['Float', 'Of its sensors; null with none.', 'nullable'],
  thumbnail: [['Int'], 'x, y, x, y, … of up to 300 sensors, in thousandths of the length and the width.'],
});

builder.objectFields(VersionType, (t) => ({
  scenario: t.field({
    type: ScenarioType,
    access: 'VIEW',
    description: 'The scenario that it is a version of.',
    resolve: (version, _args, context) => scenarioOf(context, version),
  }),
  document: t.field({
    type: 'JSON',
    cost: COST.read,
    description: 'The whole `cordon.scenario/1` document, with every sensor and mobile.',
    resolve: ({ id }, _args, context) => loadDocument(context, id),
  }),
  optimum: t.int({
    nullable: true,
    description: 'The fewest mobiles, once any run has proven it. `assessment` finds it without a run.',
    resolve: async ({ id }, _args, context) => (await loadOptimum(context, id))?.optimum,
  }),
  export: t.field({
    type: DownloadType,
    cost: COST.compute,
    description: "The document as a file for the command line, under the scenario's present name.",
    resolve: async (version, _args, context) => {
      const { name } = await scenarioOf(context, version);
      const text = await context.threads.run('exportScenario', await readDocument(context.store, version), name);
      return download(`${name} v${version.number}`, 'json', text);
    },
  }),
}));

builder.queryField('scenarioVersion', (t) =>
  t.field({
    type: VersionType,
    access: 'VIEW',
    description: 'A version, by its own id.',
    args: idArgument('version'),
    resolve: (_root, { id }, context) => findVersion(context, id),
  }),
);

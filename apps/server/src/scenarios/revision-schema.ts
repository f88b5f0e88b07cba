import { enterTeam } from '../access/find.ts';
import { builder, COST } from '../graphql/builder.ts';
import { badInput } from '../graphql/errors.ts';
import { writeJson } from '../graphql/json-text.ts';
import { readLabels } from '../graphql/text-input.ts';
import { findLatestVersion, ScenarioType } from './types.ts';
import { readDocument, reviseScenario, staleRevision } from './versions.ts';

const SensorInput = builder.inputType('SensorInput', {
  description: 'A sensor, whole.',
  fields: (t) => ({
    id: t.string({ required: true, description: 'Unique among the sensors.' }),
    x: t.float({ required: true, description: 'Metres along the belt.' }),
    y: t.float({ required: true, description: 'Metres across the belt.' }),
    radius: t.float({ required: true, description: 'Its sensing radius.' }),
    energy: t.float({ description: 'On the scale of `minEnergy`.' }),
  }),
});

const MobileInput = builder.inputType('MobileInput', {
  description: 'A mobile, whole.',
  fields: (t) => ({
    id: t.string({ required: true, description: 'Unique among the mobiles.' }),
    x: t.float({ required: true, description: 'Metres along the belt. It may start outside.' }),
    y: t.float({ required: true, description: 'Metres across the belt.' }),
    maxTravel: t.float({ description: 'The farthest it can move.' }),
  }),
});

const EditInput = builder.inputType('ScenarioEdit', {
  description: 'Changes to a scenario. What is left out stays as it is.',
  fields: (t) => ({
    k: t.int({ description: 'How many barriers are wanted.' }),
    length: t.float({ description: "The belt's length." }),
    width: t.float({ description: "The belt's width." }),
    mobileRadius: t.float({ description: 'The sensing radius of every mobile.' }),
    minEnergy: t.float({ description: 'Sensors with less energy are not used. Null removes the threshold.' }),
    allowDirect: t.boolean({ description: 'Whether a barrier may be made of mobiles alone.' }),
    putSensors: t.field({ type: [SensorInput], description: 'Each replaces the sensor with its id, or is added.' }),
    removeSensors: t.stringList({ description: 'The ids of sensors to remove.' }),
    putMobiles: t.field({ type: [MobileInput], description: 'Each replaces the mobile with its id, or is added.' }),
    removeMobiles: t.stringList({ description: 'The ids of mobiles to remove.' }),
  }),
});

const ReviseInput = builder.inputType('ReviseScenarioInput', {
  description: 'A new version of a scenario. Give either `document` or `edit`.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The scenario.' }),
    baseVersion: t.int({ required: true, description: 'The number of the version that was edited.' }),
    document: t.field({ type: 'JSON', description: 'The whole document, as it should now be.' }),
    edit: t.field({ type: EditInput, description: 'Only what has changed.' }),
    message: t.string({ description: 'What was changed.' }),
  }),
});

builder.mutationField('reviseScenario', (t) =>
  t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    cost: COST.compute,
    description: 'Adds a version. `CONFLICT`, with `extensions.latestVersion`, if `baseVersion` is not the latest.',
    args: { input: t.arg({ type: ReviseInput, required: true, description: 'The revision.' }) },
    resolve: async (_root, { input }, context) => {
      const { id, baseVersion, document, edit } = input;
      const { store, threads } = context;
      const latest = await findLatestVersion(context, id);
      const revision = { id, baseVersion, ...readLabels(input) };
      if ((document == null) === (edit == null)) throw badInput(['document'], 'give either this or "edit".');
      if (latest.number !== baseVersion) throw staleRevision(baseVersion, latest.number);
      const draft = edit
        ? await threads.run('draftEdited', await readDocument(store, latest), edit)
        : await threads.run('draftDocument', writeJson(document));
      return reviseScenario(store, enterTeam(context, latest.teamId), draft, revision);
    },
  }),
);

import type { LAYOUTS } from '@cordon/core';
import { enterTeam } from '../access/find.ts';
import { builder, COST } from '../graphql/builder.ts';
import { enumOf } from '../graphql/fields.ts';
import { given } from '../graphql/given.ts';
import { JsonText } from '../graphql/json-text.ts';
import { readLabels } from '../graphql/text-input.ts';
import { newScenarioFields } from './new-scenario-input.ts';
import { ScenarioType } from './types.ts';
import { createScenario } from './versions.ts';

const LayoutType = enumOf<(typeof LAYOUTS)[number]>('Layout', 'How generated sensors are spread.', {
  uniform: 'Evenly at random.',
  'line-drop': 'Along k lines, as from an aircraft.',
  clustered: 'In clouds, with long gaps between.',
});

const OptionsInput = builder.inputType('GeneratorOptions', {
  description: 'The flags of `cordon generate`. The same options give the same scenario.',
  fields: (t) => ({
    sensors: t.int({ required: true, description: 'How many sensors.' }),
    mobiles: t.int({ description: 'How many mobiles; none by default.' }),
    length: t.float({ required: true, description: "The belt's length in metres." }),
    width: t.float({ required: true, description: "The belt's width in metres." }),
    radius: t.float({ required: true, description: 'Of every sensor.' }),
    mobileRadius: t.float({ description: '`radius` by default.' }),
    k: t.int({ required: true, description: 'How many barriers are wanted.' }),
    seed: t.int({ description: '1 by default.' }),
    layout: t.field({ type: LayoutType, description: '`UNIFORM` by default.' }),
  }),
});

const GenerateInput = builder.inputType('GenerateScenarioInput', {
  description: 'A new random scenario.',
  fields: (t) => ({
    ...newScenarioFields(t),
    options: t.field({ type: OptionsInput, required: true, description: 'What to generate.' }),
  }),
});

builder.queryField('generatedDocument', (t) =>
  t.field({
    type: 'JSON',
    access: 'account',
    cost: COST.compute,
    description: 'The document that `generateScenario` would store. Nothing is stored.',
    args: { options: t.arg({ type: OptionsInput, required: true, description: 'What to generate.' }) },
    resolve: async (_root, { options }, { threads }) =>
      new JsonText((await threads.run('draftGenerated', given(options))).text),
  }),
);

builder.mutationField('generateScenario', (t) =>
  t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    cost: COST.compute,
    description: 'Generates a scenario and stores it.',
    args: { input: t.arg({ type: GenerateInput, required: true, description: 'The scenario.' }) },
    resolve: async (_root, { input }, context) => {
      const author = enterTeam(context, input.teamId);
      const labels = readLabels(input);
      return createScenario(
        context.store,
        author,
        await context.threads.run('draftGenerated', given(input.options)),
        labels,
      );
    },
  }),
);

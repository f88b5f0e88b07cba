import type { ImportReport } from '@cordon/formats';
import type { Scenario } from '@cordon/store';
import { enterTeam } from '../access/find.ts';
import { builder, COST } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';
import { JsonText } from '../graphql/json-text.ts';
import { readLabels } from '../graphql/text-input.ts';
import { importRequest, OptionsInput, UploadInput } from './import-inputs.ts';
import { PreviewType, ReportType } from './import-types.ts';
import { newScenarioFields } from './new-scenario-input.ts';
import { ScenarioType } from './types.ts';
import { createScenario } from './versions.ts';

const ImportedType = record<{ scenario: Scenario; report: ImportReport }>('ImportedScenario', 'A stored import.', {
  scenario: [ScenarioType, 'The new scenario.'],
  report: [ReportType, 'What was understood.'],
});

const ConvertedType = record<{ document: JsonText; report: ImportReport }>('ConvertedFile', 'A file as a scenario.', {
  document: ['JSON', 'A `cordon.scenario/1` document.'],
  report: [ReportType, 'What was understood.'],
});

const fileArguments = builder.args((t) => ({
  file: t.field({ type: UploadInput, required: true, description: 'A scenario, or a table or map of sensors.' }),
  options: t.field({ type: OptionsInput, description: 'How to read it.' }),
}));

builder.queryFields((t) => ({
  previewImport: t.field({
    type: PreviewType,
    access: 'account',
    cost: COST.compute,
    description: 'Reads a file as far as it can, and says what is still needed. Nothing is stored.',
    args: fileArguments,
    resolve: (_root, args, { threads }) => threads.run('previewFile', importRequest(args)),
  }),
  convertFile: t.field({
    type: ConvertedType,
    access: 'account',
    cost: COST.compute,
    description: 'What `cordon convert` prints. Nothing is stored; pass the document to `reviseScenario`, for one.',
    args: fileArguments,
    resolve: async (_root, args, { threads }) => {
      const { draft, report } = await threads.run('draftImported', importRequest(args));
      return { document: new JsonText(draft.text), report };
    },
  }),
}));

const ImportInput = builder.inputType('ImportScenarioInput', {
  description: 'A new scenario from a file.',
  fields: (t) => ({
    ...newScenarioFields(t),
    file: t.field({ type: UploadInput, required: true, description: 'A scenario, or a table or map of sensors.' }),
    options: t.field({ type: OptionsInput, description: 'How to read it.' }),
  }),
});

builder.mutationField('importScenario', (t) =>
  t.field({
    type: ImportedType,
    access: 'EDIT_SCENARIOS',
    cost: COST.compute,
    description: 'Reads a file, and stores it as a new scenario.',
    args: { input: t.arg({ type: ImportInput, required: true, description: 'The file.' }) },
    resolve: async (_root, { input }, context) => {
      const author = enterTeam(context, input.teamId);
      const labels = readLabels(input);
      const { draft, report } = await context.threads.run('draftImported', importRequest(input));
      return { scenario: await createScenario(context.store, author, draft, labels), report };
    },
  }),
);

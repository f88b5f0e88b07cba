import { LIMITS } from '@cordon/core';
import { enterTeam } from '../access/find.ts';
import { builder, COST } from '../graphql/builder.ts';
import { writeJson } from '../graphql/json-text.ts';
import { idArgument, tagsInput } from '../graphql/shared-inputs.ts';
import { readLabels } from '../graphql/text-input.ts';
import { newScenarioFields } from './new-scenario-input.ts';
import { findLatestVersion, findScenario, numberedVersion, scenarioOf, ScenarioType, versionChoice } from './types.ts';
import { createScenario, readDocument } from './versions.ts';

const CreateInput = builder.inputType('CreateScenarioInput', {
  description: 'A new scenario.',
  fields: (t) => ({
    ...newScenarioFields(t),
    document: t.field({ type: 'JSON', required: true, description: 'A `cordon.scenario/1` document.' }),
  }),
});

const ForkInput = builder.inputType('ForkScenarioInput', {
  description: 'A copy of a scenario.',
  fields: (t) => ({
    ...versionChoice(t),
    teamId: t.id({ description: 'The team that gets the copy; by default the same.' }),
    name: t.string({ description: 'By default the same, with "(fork)".' }),
  }),
});

const UpdateInput = builder.inputType('UpdateScenarioInput', {
  description: 'Changes that make no new version. What is left out stays as it is.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The scenario.' }),
    name: t.string({ description: 'Its name.' }),
    description: t.string({ description: 'Free text.' }),
    tags: tagsInput(t),
  }),
});

builder.mutationFields((t) => ({
  createScenario: t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    cost: COST.compute,
    description: 'Checks a document, and stores it as version 1 of a new scenario.',
    args: { input: t.arg({ type: CreateInput, required: true, description: 'The scenario.' }) },
    resolve: async (_root, { input }, context) => {
      const author = enterTeam(context, input.teamId);
      const labels = readLabels(input);
      const draft = await context.threads.run('draftDocument', writeJson(input.document));
      return createScenario(context.store, author, draft, labels);
    },
  }),
  forkScenario: t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    cost: COST.compute,
    description: 'Copies a version that you can read, without its runs, into a team where you can edit.',
    args: { input: t.arg({ type: ForkInput, required: true, description: 'The copy.' }) },
    resolve: async (_root, { input }, context) => {
      const latest = await findLatestVersion(context, input.scenarioId, 'VIEW');
      const version = await numberedVersion(context, latest, input.version);
      const author = enterTeam(context, input.teamId ?? version.teamId);
      const { name, description, tags } = await scenarioOf(context, version);
      const draft = await context.threads.run('draftDocument', await readDocument(context.store, version));
      return createScenario(context.store, author, draft, {
        name: readLabels(input).name ?? (name.length + 7 <= LIMITS.text ? `${name} (fork)` : name),
        description,
        tags,
        // No row points into another team.
        forkedFromId: author.teamId === version.teamId ? version.id : undefined,
      });
    },
  }),
  updateScenario: t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    description: 'Renames, describes or tags a scenario.',
    args: { input: t.arg({ type: UpdateInput, required: true, description: 'The changes.' }) },
    resolve: async (_root, { input }, context) => {
      const { id } = await findScenario(context, input.id);
      return context.store.prisma.scenario.update({ where: { id }, data: readLabels(input) });
    },
  }),
  archiveScenario: t.field({
    type: ScenarioType,
    access: 'EDIT_SCENARIOS',
    description: 'Hides a scenario from lists, or brings it back. Its versions and runs stay.',
    args: {
      ...idArgument('scenario'),
      archived: t.arg.boolean({ required: true, defaultValue: true, description: 'False brings it back.' }),
    },
    resolve: async (_root, args, context) => {
      const { id, archivedAt } = await findScenario(context, args.id);
      const data = { archivedAt: args.archived ? (archivedAt ?? new Date()) : null };
      return context.store.prisma.scenario.update({ where: { id }, data });
    },
  }),
}));

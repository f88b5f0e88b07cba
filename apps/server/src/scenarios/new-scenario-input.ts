import type { Input, InputFields, OptionalInput } from '../graphql/builder.ts';
import { tagsInput } from '../graphql/shared-inputs.ts';

interface NewScenarioFields {
  teamId: Input<string>;
  name: OptionalInput<string>;
  description: OptionalInput<string>;
  tags: OptionalInput<string[]>;
}

/** What every way of making a scenario takes. */
export function newScenarioFields(t: InputFields): NewScenarioFields {
  return {
    teamId: t.id({ required: true, description: 'The team that it will belong to.' }),
    name: t.string({ description: "By default, the document's own." }),
    description: t.string({ description: 'Free text.' }),
    tags: tagsInput(t),
  };
}

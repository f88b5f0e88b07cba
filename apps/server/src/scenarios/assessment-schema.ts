import type { Assessment } from '@cordon/runner';
import { builder, COST } from '../graphql/builder.ts';
import { record } from '../graphql/fields.ts';
import { assessVersion } from './assessments.ts';
import { VersionType } from './types.ts';

type Energy = NonNullable<Assessment['energy']>;

const FleetType = record<NonNullable<Assessment['fleet']>>('FleetReach', "What the scenario's own mobiles can do.", {
  mobiles: ['Int', 'The size of the fleet.'],
  reachableK: ['Int', 'The largest k whose least plan the fleet fills.'],
  lacking: ['Int', "Targets left unfilled at the scenario's own k; null when that k is infeasible.", 'nullable'],
});

const EnergyStepType = record<Energy['steps'][number]>('EnergyStep', 'The cost of one energy threshold.', {
  minEnergy: ['Float', 'The highest threshold tried that has this cost.'],
  usableSensors: ['Int', 'The sensors that pass it.'],
  mobileCount: ['Int', 'The fewest mobiles; null when too few sensors remain.', 'nullable'],
});

const EnergyType = record<Energy>('EnergyTradeOff', 'What it costs to use only stronger sensors.', {
  highestFreeMinEnergy: ['Float', 'The highest threshold that costs no extra mobile.'],
  steps: [[EnergyStepType], 'From that threshold upward.'],
  sampled: ['Boolean', 'Whether the thresholds were too many to try each. Every step shown is exact.'],
});

const AssessmentType = record<Assessment>('Assessment', 'What `cordon assess` finds.', {
  k: ['Int', 'How many barriers are wanted.'],
  sensors: ['Int', 'All sensors.'],
  usableSensors: ['Int', 'Sensors with enough energy.'],
  standingBarriers: ['Int', 'Barriers that stand today, with no mobile.'],
  mobileCount: ['Int', 'The fewest mobiles for k; null when infeasible.', 'nullable'],
  costCurve: [['Int'], 'The fewest mobiles for k = 1, 2, …. It ends early where no further barrier is possible.'],
  fleet: [FleetType, 'Null with no mobiles.', 'nullable'],
  energy: [EnergyType, 'Null when no sensor states its energy, or k is infeasible.', 'nullable'],
});

builder.objectField(VersionType, 'assessment', (t) =>
  t.field({
    type: AssessmentType,
    cost: COST.compute,
    description:
      'Standing barriers, the cost curve and the energy trade-off. Computed when first asked for, then kept.',
    args: {
      upTo: t.arg.int({ description: 'The last k of the curve; by default a few past k and past what stands.' }),
    },
    resolve: (version, { upTo }, context) => assessVersion(context, version, upTo ?? undefined),
  }),
);

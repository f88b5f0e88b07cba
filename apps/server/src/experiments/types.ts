import type { Experiment } from '@cordon/store';
import { finder } from '../access/find.ts';
import { batched } from '../graphql/batch.ts';
import { builder } from '../graphql/builder.ts';

export const ExperimentType = builder
  .objectRef<Experiment>('Experiment')
  .implement({ description: 'Scenarios × solver settings × repeats.', access: 'VIEW' });

export const loadExperiment = batched((prisma, ids) => prisma.experiment.findMany({ where: { id: { in: ids } } }));

export const findExperiment = finder('experiment', loadExperiment);

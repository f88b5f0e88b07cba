import { defineSolver } from '@cordon/core';
import * as z from 'zod';
import { declineSearch } from './search/limits.ts';
import { decoderParams, gravityParams, hybridParams } from './search/params.ts';
import { searchSwarm } from './search/search-swarm.ts';

export const pgsaSolver = defineSolver({
  id: 'pgsa',
  version: '1.0.0',
  description: "The paper's hybrid of particle swarm optimisation and gravitational search.",
  params: z.strictObject({ ...decoderParams, ...gravityParams, ...hybridParams }),
  declines: declineSearch,
  solve: (context) =>
    searchSwarm(context, {
      memory: context.params.psoTerms ? context.params : null,
      mutationBand: context.params.boundaryMutation ? context.params.mutationBand : 0,
    }),
});

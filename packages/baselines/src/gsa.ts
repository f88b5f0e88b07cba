import { defineSolver } from '@cordon/core';
import { declineSearch, decoderParams, gravityParams, searchSwarm } from '@cordon/swarm';
import * as z from 'zod';

export const gsaSolver = defineSolver({
  id: 'gsa',
  version: '1.0.0',
  description: 'Plain gravitational search: pgsa without its PSO terms and its boundary mutation.',
  params: z.strictObject({ ...decoderParams, ...gravityParams }),
  declines: declineSearch,
  solve: (context) => searchSwarm(context, { memory: null, mutationBand: 0 }),
});

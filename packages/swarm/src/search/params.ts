import * as z from 'zod';

type ValuesOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

const iterations = z.int().max(10_000_000);

/** Shared by every solver that searches over priorities, so that none is better equipped than another. */
export const decoderParams = {
  decoder: z
    .enum(['guided', 'paper'])
    .default('guided')
    .describe("How priorities become barriers: Cordon's guided search, or the paper's section 4.1 to the letter."),
  bias: z
    .number()
    .min(0)
    .max(1000)
    .default(0.5)
    .describe('Guided decoder: the highest toll on a sensor, as a share of the mobiles that it stands in for.'),
  neighbours: z
    .int()
    .min(1)
    .max(256)
    .default(8)
    .describe('Guided decoder: how many steps forward it considers from each sensor, besides those on cheapest ways.'),
  progressCredit: z
    .number()
    .min(0)
    .max(1)
    .default(0.75)
    .describe('Guided decoder: how far headway offsets weight in choosing those steps. At 0 the nearest sensors win.'),
};

export const gravityParams = {
  agents: z.int().min(1).max(1000).default(50).describe('The size of the population.'),
  maxIterations: iterations.min(1).default(500).describe('The most iterations, T. Gravity decays over this span.'),
  minIterations: iterations.min(0).default(200).describe('The stall rule waits for this many iterations.'),
  stallIterations: iterations.min(1).default(100).describe('Stop after this many iterations with no better plan.'),
  maxEvaluations: z.int().min(0).default(0).describe('Stop after decoding this many plans; 0 sets no budget.'),
  initialGravity: z.number().min(0).max(1e6).default(100).describe('The gravitational constant at the start, G0.'),
  gravityDecay: z.number().min(0).max(1000).default(20).describe('How fast the gravitational constant decays, α.'),
  finalAttractors: z
    .number()
    .min(0)
    .max(100)
    .default(2)
    .describe('The percentage of agents that still attract others at the last iteration (Kbest).'),
  epsilon: z
    .number()
    .min(1e-100)
    .max(100)
    .default(1e-12)
    .describe('Added to the distance between two agents, so that it is never zero, ε.'),
};

export const hybridParams = {
  psoTerms: z.boolean().default(true).describe("Pull each agent towards its own best position and the swarm's."),
  c1: z.number().min(0).max(10).default(2).describe("The pull towards an agent's own best position."),
  c2: z.number().min(0).max(10).default(2).describe("The pull towards the swarm's best position."),
  boundaryMutation: z
    .boolean()
    .default(true)
    .describe('Redraw a priority that leaves its range, instead of clamping it to the bound.'),
  mutationBand: z
    .number()
    .min(0)
    .max(1)
    .default(0.1)
    .describe('The share of the range, next to the bound it crossed, in which such a priority lands.'),
};

export type DecoderParams = ValuesOf<typeof decoderParams>;
export type GravityParams = ValuesOf<typeof gravityParams>;

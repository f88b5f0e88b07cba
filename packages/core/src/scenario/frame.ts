import * as z from 'zod';
import { LIMITS } from './limits.ts';

const geographicPoint = z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) });
const coordinate = z.number().min(-LIMITS.metres).max(LIMITS.metres);
const planePoint = z.strictObject({ x: coordinate, y: coordinate });

export const frameSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('geographic'), from: geographicPoint, to: geographicPoint }),
    z.strictObject({
      kind: z.literal('plane'),
      from: planePoint,
      to: planePoint,
      unit: z
        .enum(['km', 'cm', 'mm', 'ft', 'yd', 'mi', 'nmi'])
        .optional()
        .describe('Of these coordinates, if not metres.'),
    }),
  ])
  .refine(
    ({ from, to }) => JSON.stringify(from) !== JSON.stringify(to),
    'has both ends at one point. Move one, or remove the frame.',
  )
  .describe("The ends of the belt's centre line in the coordinates that the sensors came in.");

export type Frame = z.output<typeof frameSchema>;

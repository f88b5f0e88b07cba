import * as z from 'zod';

const geographicPoint = z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) });
const planePoint = z.strictObject({ x: z.number(), y: z.number() });

export const frameSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('geographic'), from: geographicPoint, to: geographicPoint }),
    z.strictObject({ kind: z.literal('plane'), from: planePoint, to: planePoint }),
  ])
  .describe("The ends of the belt's centre line in the coordinates that the sensors came in.");

export type Frame = z.output<typeof frameSchema>;

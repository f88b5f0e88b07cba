import * as z from 'zod';
import { frameSchema } from './frame.ts';
import { LIMITS } from './limits.ts';

export const SCENARIO_FORMAT = 'cordon.scenario/1';

// Postgres can store neither NUL nor half a surrogate pair.
const text = z
  .string()
  .min(1)
  .max(LIMITS.text)
  .refine((value) => !value.includes('\0') && value.isWellFormed(), 'holds a NUL or a broken character. Remove it.');
const coordinate = z.number().min(-LIMITS.metres).max(LIMITS.metres);

export const lengthSchema = z.number().positive().max(LIMITS.metres);

export const sensorSchema = z.strictObject({
  id: text.describe('Unique among the sensors.'),
  x: coordinate.describe('Metres along the belt, from 0 to its length.'),
  y: coordinate.describe('Metres across the belt, from 0 to its width.'),
  radius: lengthSchema.describe('Sensing radius in metres.'),
  energy: z.number().min(0).optional().describe('On the same scale as minEnergy. A sensor without it is usable.'),
});

export const mobileSchema = z.strictObject({
  id: text.describe('Unique among the mobiles.'),
  x: coordinate.describe('Metres along the belt. A mobile may start outside it.'),
  y: coordinate.describe('Metres across the belt.'),
  maxTravel: z.number().min(0).optional().describe('The farthest it can move, in metres.'),
});

export const scenarioSchema = z
  .strictObject({
    $schema: z.string().optional().describe('For editors. Cordon ignores it.'),
    format: z.literal(SCENARIO_FORMAT),
    name: text.optional(),
    belt: z
      .strictObject({ length: lengthSchema, width: lengthSchema })
      .describe('The rectangle that intruders cross in y, in metres.'),
    k: z.int().min(1).describe('How many barriers that share no sensor are wanted.').meta({ maximum: LIMITS.k }),
    mobileRadius: lengthSchema.describe('Sensing radius of every mobile, in metres.'),
    minEnergy: z.number().min(0).optional().describe('Sensors with less energy are not used.'),
    allowDirect: z.boolean().default(true).describe('Whether a barrier may be made of mobiles alone.'),
    frame: frameSchema.optional(),
    sensors: z.array(sensorSchema).max(LIMITS.sensors),
    mobiles: z.array(mobileSchema).max(LIMITS.mobiles).optional(),
  })
  .meta({ title: 'Cordon scenario' });

export type Sensor = z.output<typeof sensorSchema>;
export type Mobile = z.output<typeof mobileSchema>;
/** A scenario that has passed `parseScenario`. It is plain JSON. */
export type Scenario = Omit<z.output<typeof scenarioSchema>, '$schema'>;
export type Belt = Scenario['belt'];

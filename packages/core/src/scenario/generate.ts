import * as z from 'zod';
import { createRandom, type Random, seedSchema } from '../random.ts';
import { validate } from '../validate.ts';
import { checkLimits } from './parse.ts';
import { type Belt, lengthSchema, type Scenario, SCENARIO_FORMAT, scenarioSchema } from './schema.ts';

export const LAYOUTS = ['uniform', 'line-drop', 'clustered'] as const;

const optionsSchema = z.strictObject({
  name: scenarioSchema.shape.name,
  sensors: z.int().min(0),
  mobiles: z.int().min(0).default(0),
  length: lengthSchema,
  width: lengthSchema,
  radius: lengthSchema,
  mobileRadius: lengthSchema.optional(),
  k: z.int().min(1),
  seed: seedSchema.default(1),
  layout: z.enum(LAYOUTS).default('uniform'),
});

export type GenerateOptions = z.input<typeof optionsSchema>;
type Settings = z.output<typeof optionsSchema>;
type Placer = (index: number) => { x: number; y: number };

/** A random scenario. The same options give the same scenario, and adding mobiles leaves the sensors where they were. */
export function generateScenario(options: GenerateOptions): Scenario {
  const settings = validate(optionsSchema, options);
  const { k, radius, mobileRadius = radius, layout, seed } = settings;
  const belt = { length: settings.length, width: settings.width };
  checkLimits({ k, belt, mobileRadius }, settings.sensors, settings.mobiles);

  const random = createRandom(seed);
  const placeSensor = PLACERS[layout](settings, random);
  const scenario: Scenario = {
    format: SCENARIO_FORMAT,
    name: settings.name ?? `${layout}-n${settings.sensors}-k${k}-seed${seed}`,
    belt,
    k,
    mobileRadius,
    allowDirect: true,
    sensors: Array.from({ length: settings.sensors }, (_, index) => {
      const { x, y } = placeSensor(index);
      return { id: `s${index + 1}`, x, y, radius };
    }),
  };
  if (settings.mobiles > 0) {
    const placeMobile = uniform(belt, random);
    scenario.mobiles = Array.from({ length: settings.mobiles }, (_, index) => ({
      id: `m${index + 1}`,
      ...placeMobile(index),
    }));
  }
  return scenario;
}

function uniform({ length, width }: Belt, random: Random): Placer {
  return () => ({ x: random() * length, y: random() * width });
}

/** Dropped at even steps along k lines, as from an aircraft, each landing about one radius off its mark. */
function lineDrop({ length, width, sensors, k, radius }: Settings, random: Random): Placer {
  const perLine = Math.ceil(sensors / k);
  return (index) => ({
    x: scatter(((Math.floor(index / k) + 0.5) / perLine) * length, radius, length, random),
    y: scatter((((index % k) + 0.5) / k) * width, radius, width, random),
  });
}

/** Normal clouds around √n / 2 random centres, covering a fraction of the belt and leaving long gaps. */
function clustered({ length, width, sensors }: Settings, random: Random): Placer {
  const placeCentre = uniform({ length, width }, random);
  const centres = Array.from({ length: Math.ceil(Math.sqrt(sensors) / 2) }, (_, index) => placeCentre(index));
  const spread = Math.sqrt((length * width) / centres.length) / 8;
  return () => {
    const centre = centres[Math.floor(random() * centres.length)];
    return { x: scatter(centre.x, spread, length, random), y: scatter(centre.y, spread, width, random) };
  };
}

const PLACERS: Record<Settings['layout'], (settings: Settings, random: Random) => Placer> = {
  uniform,
  'line-drop': lineDrop,
  clustered,
};

/** A normal draw (Box–Muller), reflected into [0, extent] so that nothing piles up on the belt's edge. */
function scatter(mean: number, deviation: number, extent: number, random: Random): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const folded = Math.abs(mean + deviation * normal) % (2 * extent);
  return folded > extent ? 2 * extent - folded : folded;
}

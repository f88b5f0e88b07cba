import { createRandom, type Random, type Scenario, SCENARIO_FORMAT } from '@cordon/core';
import * as fc from 'fast-check';

const LENGTH = 400;

type Layout = (random: Random, width: number) => () => [x: number, y: number];

function around(centreCount: number, spread: number): Layout {
  return (random, width) => {
    const centres = Array.from({ length: centreCount }, () => [random() * LENGTH, random() * width]);
    const near = (centre: number, extent: number): number =>
      Math.min(extent, Math.max(0, centre + (random() - 0.5) * spread));
    return () => {
      const [x, y] = centres[Math.floor(random() * centreCount)];
      return [near(x, LENGTH), near(y, width)];
    };
  };
}

const LAYOUTS = {
  uniform: (random, width) => () => [random() * LENGTH, random() * width],
  clustered: around(5, 30),
  coincident: around(6, 0),
  collinear: (random, width) => () => [random() * LENGTH, width / 2],
  upright: (random, width) => () => [LENGTH / 3, random() * width],
  diagonal: (random, width) => () => {
    const share = random();
    return [share * LENGTH, share * width];
  },
  // On this grid most gaps are a whole number of mobiles, and many discs are tangent.
  tangent: (random, width) => () => [10 * Math.floor(random() * 41), 10 * Math.floor((random() * width) / 10)],
} satisfies Record<string, Layout>;

const RADII = {
  equal: () => 10,
  specks: () => 0.01,
  wide: () => 60,
  mixed: (random) => 5 * Math.ceil(random() * 4),
  heavyTailed: (random) => 1 / (random() + 0.002),
} satisfies Record<string, (random: Random) => number>;

function nameIn<Table extends object>(table: Table): fc.Arbitrary<keyof Table> {
  return fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));
}

/** Feasible scenarios of every awkward kind, at scales from nanometres to a million kilometres. */
export function scenarios(mostSensors: number, mostBarriers: number): fc.Arbitrary<Scenario> {
  return fc
    .record({
      seed: fc.nat(),
      size: fc.noBias(fc.nat(mostSensors)),
      k: fc.integer({ min: 1, max: mostBarriers }),
      layout: nameIn(LAYOUTS),
      radii: nameIn(RADII),
      width: fc.constantFrom(20, 100, 2000),
      mobileRadius: fc.constantFrom(10, 5, 1, 0.003, 150),
      allowDirect: fc.boolean(),
      scale: fc.constantFrom(1, 1e-9, 0.1, 1e9),
    })
    .map(({ seed, size, k, layout, radii, width, mobileRadius, allowDirect, scale }) => {
      const random = createRandom(seed);
      const place = LAYOUTS[layout](random, width);
      return {
        format: SCENARIO_FORMAT,
        belt: { length: LENGTH * scale, width: width * scale },
        k: allowDirect || size === 0 ? k : Math.min(k, size),
        mobileRadius: mobileRadius * scale,
        allowDirect: allowDirect || size === 0,
        sensors: Array.from({ length: size }, (_, index) => {
          const [x, y] = place();
          return { id: `s${index}`, x: x * scale, y: y * scale, radius: RADII[radii](random) * scale };
        }),
      };
    });
}

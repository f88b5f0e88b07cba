import * as fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { geodesicFrame } from './geodesic-frame.ts';
import { LONGEST_BELT, widestBelt } from './sphere.ts';

const { WGS84 } = geographiclib.Geodesic;
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const share = fc.oneof(between(0, 1), fc.constantFrom(0, 1));
const geodesic = (a, b) => WGS84.Inverse(a.y, a.x, b.y, b.x).s12;

test('has the lengths that define WGS84', () => {
  expect(geodesicFrame({ x: 179.5, y: 0 }, { x: -179.5, y: 0 }, 10).length).toBeCloseTo((6_378_137 * Math.PI) / 180, 3);
  expect(geodesicFrame({ x: 0, y: 0 }, { x: 0, y: 90 }, 10).length).toBeCloseTo(10_001_965.729, 2);
});

test('has y growing to the left of the centre line', () => {
  const { x, y } = geodesicFrame({ x: 179.5, y: 0 }, { x: -179.5, y: 0 }, 4000).toBelt({ x: -180, y: 0.01 });
  expect([x, y]).toEqual([expect.closeTo(55_659.75, 1), expect.closeTo(2000 + 1105.74, 1)]);
});

test('keeps every distance within 0.1% in the widest belts allowed, over the poles and the antimeridian too', async () => {
  const start = fc.record({ x: fc.oneof(between(-180, 180), between(179, 180)), y: between(-90, 90) });
  const length = fc.oneof(
    between(2, 7).map((power) => 10 ** power),
    fc.constant(LONGEST_BELT),
  );
  const place = fc.tuple(share, share);
  await fc.assert(
    fc.property(start, between(0, 360), length, place, place, (from, azimuth, metres, one, other) => {
      const { lat2, lon2 } = WGS84.Direct(from.y, from.x, azimuth, metres);
      const width = widestBelt(metres);
      const frame = geodesicFrame(from, { x: lon2, y: lat2 }, width);
      const inBelt = [one, other].map(([along, across]) => ({ x: along * metres, y: across * width }));
      const onGlobe = inBelt.map(frame.toOwn);
      const [a, b] = onGlobe.map(frame.toBelt);
      expect(Math.hypot(a.x - inBelt[0].x, a.y - inBelt[0].y)).toBeLessThan(1e-3);
      const truth = geodesic(...onGlobe);
      expect(Math.abs(Math.hypot(a.x - b.x, a.y - b.y) - truth)).toBeLessThanOrEqual(truth * 0.001 + 1e-6);
    }),
    { seed: 1, numRuns: 4000 },
  );
});

test('refuses no belt needlessly: 3% more width would break the bound', () => {
  const width = widestBelt(100_000) * 1.03;
  const frame = geodesicFrame({ x: 0, y: 45 }, { x: 1.27, y: 45 }, width);
  expect(100_000 / geodesic(frame.toOwn({ x: 0, y: 0 }), frame.toOwn({ x: 100_000, y: 0 }))).toBeGreaterThan(1.001);
});

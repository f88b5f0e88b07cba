import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COAST, fileOf, idsIn, read, refusal } from '../fixtures/files.ts';
import { openFrame, previewImport } from '../index.ts';

const BUOYS = 'id,lat,lon\na,54.11,8.22\nb,54.14,8.29';

test("a belt in the file's plane is turned, keeps its edges, and gives positions back", async () => {
  const { scenario } = await read('id,x,y\nstart,100,100\nleft,126,143\nend,130,140\nout,99,99', {
    from: '100,100',
    to: '130,140',
    width: 10,
    radius: 1,
  });
  expect(scenario.belt).toEqual({ length: 50, width: 10 });
  expect(scenario.sensors.map(({ x, y }) => [x, y])).toEqual(
    [
      [0, 5],
      [50, 10],
      [50, 5],
    ].map((pair) => pair.map((value) => expect.closeTo(value, 9))),
  );
  expect((await openFrame(scenario)).toOwn(scenario.sensors[1])).toEqual({
    x: expect.closeTo(126, 9),
    y: expect.closeTo(143, 9),
  });
});

test('a plane in kilometres has its ends, and its results, in kilometres', async () => {
  const { scenario } = await read('x (km),y (km)\n2.5,1.1', { from: '2,1', to: '4,1', width: 400, radius: 1 });
  expect(scenario).toMatchObject({ belt: { length: 2000 }, sensors: [{ x: 500, y: 300 }] });
  expect((await openFrame(scenario)).toOwn(scenario.sensors[0])).toEqual({ x: 2.5, y: 1.1 });
});

test('a belt crosses the antimeridian, and holds sensors at its very ends', async () => {
  const table = 'id,lat,lon\nstart,-17,179.9\nwest,-17,179.99\neast,-17,-179.99\nend,-17,180.1\nfar,-17,0';
  const options = { from: '-17,179.9', to: '17S 179.9W', width: 500, radius: 100 };
  expect(await idsIn(table, options)).toEqual(['start', 'west', 'east', 'end']);
  const { points, outline } = await previewImport(fileOf(table), options);
  for (const { x } of [...points.slice(0, 4), ...outline]) expect(Math.abs(x - 180)).toBeLessThan(0.11);
});

test.for([
  [{ width: 565_000 }, /too wide.*keep the width to 564 km/],
  [{ from: '0,0', to: '0,90' }, /10,018 km is too long/],
  [{ to: COAST.from }, /the same point/],
  [{ to: '54.15' }, /"54.15" is not latitude,longitude/],
  [{ to: '120.5,54' }, /may be swapped.*--to 54,120.5/],
  [{ length: 9 }, /Leave out --length/],
  [{ width: undefined }, /lacks its width. Add --width METRES/],
  [{ from: undefined, to: undefined, length: 9 }, /is in degrees.*Add --from LAT,LON --to LAT,LON/],
  [{ width: -1 }, /width: must be greater than 0/],
])('the belt %o is refused', async ([change, message]) => {
  expect((await refusal(BUOYS, { ...COAST, ...change })).message).toMatch(message);
});

describe('a slip in the coordinates is noticed, and the choice offered mends it', () => {
  const pacific = { from: '35,139', to: '35.1,139.1', width: 5000, radius: 300 };
  test.for([
    ['a latitude beyond 90°', 'id,lat,lon\na,139.05,35.05', pacific, 0],
    ['letters of the other axis', 'id,lat,lon\na,8.22E,54.11N', COAST, 0],
    ['swapped ends', BUOYS, { ...COAST, from: '8.2,54.1', to: '8.31,54.15' }, 0],
    ['swapped columns', BUOYS.replace('lat,lon', 'lon,lat'), COAST, 1],
    ['swapped GeoJSON', '{"type":"Point","coordinates":[35.05,139.05]}', pacific, 0],
    ['degrees called X and Y', BUOYS.replace('lat,lon', 'Y,X'), COAST, 0],
    ['degrees with no header', BUOYS.replace('id,lat,lon', ''), COAST, 0],
    [
      'metres called latitude',
      'lat,lon\n6200000,450100',
      { from: '450000,6200000', to: '451000,6200000', width: 9, radius: 9 },
      0,
    ],
  ])('%s', async ([, content, options, choice]) => {
    const { issues } = await previewImport(fileOf(content), options);
    const { report } = await read(content, { ...options, ...issues[0].choices[choice].options });
    expect(report.files[0]).toMatchObject({ sensors: report.files[0].read, leftOut: [] });
  });

  test('a lost minus sign', async () => {
    expect((await refusal(BUOYS.replaceAll(',8', ',-8'), COAST)).message).toContain('opposite sign of longitude');
  });
});

test('a belt with no sensor in it is valid, with a warning that offers another', async () => {
  const { scenario, report } = await read(BUOYS, { ...COAST, from: '10,10', to: '10,10.1' });
  expect(scenario.sensors).toEqual([]);
  expect(report.warnings[0]).toMatch(/would hold 2 sensors: --from 54\.\d+,8\.\d+ --to/);
});

describe('the suggested belt', () => {
  test('holds every sensor, wherever they are', async () => {
    const offsets = fc.array(fc.tuple(fc.integer({ min: -100, max: 100 }), fc.integer({ min: -100, max: 100 })), {
      minLength: 1,
    });
    const centre = fc.tuple(fc.integer({ min: -85, max: 85 }), fc.constantFrom(-180, -70, 0, 8, 180));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('lat,lon', 'x,y', 'x_km,y_km'),
        centre,
        fc.constantFrom(1e-5, 1e-3, 1e-2),
        offsets,
        async (header, [a, b], step, points) => {
          const table = [
            header,
            ...points.map(([i, j]) => `${(a + i * step).toFixed(5)},${(b + j * step).toFixed(5)}`),
          ].join('\n');
          const options = { radius: 50, columns: header === 'x,y' ? { x: 'x' } : {} };
          const { suggestedBelt } = await previewImport(fileOf(table), options);
          expect(await idsIn(table, { ...options, ...suggestedBelt })).toHaveLength(points.length);
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  test('runs along a line of sensors', async () => {
    const { suggestedBelt } = await previewImport(fileOf('x,y\n0,0\n300,401\n600,800'), { radius: 5 });
    const { belt } = (await read('x,y', { radius: 5, ...suggestedBelt })).scenario;
    expect(belt.length).toBeLessThan(1020);
    expect(belt.width).toBeLessThan(15);
  });

  test('leaves out a stray point that no belt could reach', async () => {
    const { message } = await refusal(`${BUOYS}\nc,54.12,8.26\nstray,-40,-170`, { radius: 300 });
    expect(message).toContain('holds the 3 sensors nearest the middle');
  });
});

import { parseScenario } from '@cordon/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { COAST, fileOf, PLANE, read, refusal, workbookOf, zipOf } from '../fixtures/files.ts';
import { previewImport, writeScenario } from '../index.ts';

const TABLE = 'Name,Lat,Lon,Type\na,54.11,8.22,buoy\nb,55,8.29,buoy\nc,,,buoy\nd,54.12,8.25,mast';

test('shows columns, rows and points while the belt and the radius are still to come', async () => {
  const preview = await previewImport(fileOf(TABLE), { where: ['type=buoy'] });
  expect(preview).toMatchObject({
    issues: [{ option: 'from', choices: [{ options: preview.suggestedBelt }] }, { option: 'radius' }],
    format: 'text',
    coordinates: 'degrees',
    columns: [
      { role: 'id' },
      { role: 'lat', filled: 3 },
      { role: 'lon' },
      { header: 'Type', role: null, samples: ['buoy', 'mast'] },
    ],
    report: { files: [{ read: 4, sensors: 2 }] },
    points: [{ id: 'a', x: 8.22, y: 54.11, status: 'sensor' }, { status: 'sensor' }, { status: 'filtered' }],
    outline: null,
    settings: null,
  });
});

test('shows the belt and the settings once they are given, for a scenario too', async () => {
  const preview = await previewImport(fileOf(TABLE), COAST);
  expect(preview).toMatchObject({
    issues: [],
    pointCount: 3,
    settings: { name: 'sensors', k: 1, width: 3000, mobileRadius: 300 },
  });
  expect(preview.points.map(({ status }) => status)).toEqual(['sensor', 'outside-belt', 'sensor']);
  const again = await previewImport(fileOf(writeScenario((await read(TABLE, COAST)).scenario)));
  expect(again).toMatchObject({
    format: 'scenario',
    outline: preview.outline,
    settings: preview.settings,
    pointCount: 2,
  });
  expect(again.points[0].y).toBeCloseTo(54.11, 8);
});

test('puts each issue at its row or its field', async () => {
  const issuesOf = async (content, options) => (await previewImport(fileOf(content), options)).issues;
  expect(await issuesOf('x,y,r\n1,a,1\n1,1,-1', PLANE)).toMatchObject([
    { row: 2, column: 'y' },
    { row: 3, column: 'r' },
  ]);
  expect(await issuesOf(TABLE, { ...COAST, k: 10_001 })).toMatchObject([{ option: 'k' }]);
  expect(await issuesOf(TABLE, { ...COAST, radius: 0 })).toMatchObject([{ option: 'radius' }]);
  expect(await issuesOf(TABLE, { ...COAST, mobiles: fileOf('lat,lon\n1,east') })).toMatchObject([
    { option: 'mobiles', row: 2 },
  ]);
});

test('lists the sheets while it asks which', async () => {
  const rows = [
    ['x', 'y'],
    [1, 2],
  ];
  expect(await previewImport(fileOf(workbookOf({ A: rows, B: rows })))).toMatchObject({
    sheets: ['A', 'B'],
    issues: [{ option: 'sheet' }],
  });
});

test('draws at most 5,000 points', async () => {
  const rows = Array.from({ length: 6000 }, (_, index) => `${index},1`);
  const { points, pointCount } = await previewImport(fileOf(`x,y\n${rows.join('\n')}`));
  expect([points.length, pointCount, points.at(-1).x]).toEqual([5000, 6000, 5998]);
});

const KML =
  '<kml><Folder><name>f</name><Placemark><name>a</name><Point><coordinates>8.22,54.11</coordinates></Point></Placemark></Folder></kml>';
const SEEDS = [
  TABLE,
  'id;x (km);y;radius;energy;kind;start;end\na;1,5;2;3;50%;sensor;13/04/2020;lost\n"m";1.250;4;;;mobile;;',
  '1 21.5 23\n2 24.5 20',
  KML,
  '<gpx><wpt lat="54.11" lon="8.22"><name>a</name></wpt></gpx>',
  '{"type":"FeatureCollection","features":[{"geometry":{"type":"Point","coordinates":[8.22,54.11]},"properties":{"id":"a","r":3}}]}',
  '{"format":"cordon.scenario/1","belt":{"length":9,"width":9},"k":1,"mobileRadius":1,"sensors":[{"id":"a","x":1,"y":1,"radius":1}]}',
  zipOf({ 'doc.kml': KML }),
  workbookOf({
    A: [
      ['id', 'x', 'y'],
      ['a', 1, 2],
    ],
  }),
].map((content) => Buffer.from(content));
const WORDS = [
  ...',;\t\n\r "\'<>&{}[]-.0\0°%',
  '1e999',
  '1e300',
  '1e-320',
  '999',
  'NA',
  'null',
  'lat',
  '\uD800',
  '__proto__',
  '#',
  'x'.repeat(300),
];

const damaged = fc
  .tuple(
    fc.constantFrom(...SEEDS),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constantFrom(...WORDS), fc.uint8Array({ maxLength: 2 }))), {
      maxLength: 3,
    }),
  )
  .map(([seed, edits]) =>
    edits.reduce((bytes, [place, cut, text]) => {
      const at = place % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + cut)]);
    }, seed),
  );
const cell = fc.oneof(fc.constantFrom(...WORDS), fc.double(), fc.integer({ min: -9, max: 99 }));
const table = fc
  .tuple(
    fc.constantFrom('', 'x,y,r', 'lat,lon,id', 'x,y,kind,travel'),
    fc.array(fc.array(cell, { minLength: 2, maxLength: 3 }), { maxLength: 4 }),
  )
  .map((parts) => [parts[0], ...parts[1]].join('\n'));
const geoJson = fc
  .tuple(fc.jsonValue({ maxDepth: 2 }), fc.jsonValue({ maxDepth: 2 }))
  .map(([coordinates, properties]) =>
    JSON.stringify({ type: 'Feature', crs: properties, geometry: { type: 'MultiPoint', coordinates }, properties }),
  );

test('any file gives a valid scenario or an input error, and the preview agrees', async () => {
  const content = fc.oneof(
    { arbitrary: damaged, weight: 5 },
    { arbitrary: table, weight: 3 },
    geoJson,
    fc.json(),
    fc.uint8Array(),
  );
  const choices = fc.constantFrom(
    {},
    COAST,
    PLANE,
    { ...PLANE, radius: 2 },
    { ...PLANE, radius: 2, activeOn: '2020-06-01' },
  );
  let imported = 0;
  await fc.assert(
    fc.asyncProperty(content, choices, async (bytes, options) => {
      const preview = await previewImport(fileOf(bytes), options);
      expect(JSON.stringify(preview.points)).not.toContain(':null');
      if (preview.issues.length > 0) {
        await refusal(bytes, options);
        return;
      }
      const { scenario } = await read(bytes, options);
      expect(parseScenario(JSON.parse(writeScenario(scenario))).sensors).toHaveLength(preview.report.files[0].sensors);
      imported++;
    }),
    { seed: 1, numRuns: 2500 },
  );
  expect(imported).toBeGreaterThan(200);
});

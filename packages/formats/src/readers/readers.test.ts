import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { COAST, fileOf, idsIn, PLANE, read, refusal, workbookOf, zipOf } from '../fixtures/files.ts';
import { writeScenario } from '../index.ts';

const KML = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Coast</name>
  <Folder><name>Buoys</name>
    <Placemark><name><![CDATA[Å & B]]></name><ExtendedData><Data name="Range (km)"><value>0.3</value></Data></ExtendedData>
      <LookAt><longitude>0</longitude><latitude>0</latitude></LookAt><Point><coordinates> 8.25, 54.12,0 </coordinates></Point></Placemark>
    <Placemark><name>cable</name><LineString><coordinates>8.2,54.1 8.3,54.1</coordinates></LineString></Placemark></Folder>
  <Folder><name>Mobiles</name><Placemark><name>m</name><MultiGeometry><Point><coordinates>8.2,54</coordinates></Point></MultiGeometry></Placemark></Folder>
</Document></kml>`;
const feature = (geometry, properties) => ({ type: 'Feature', geometry, properties });
const ROWS = [
  ['Coast'],
  [],
  ['', 'Name', 'Lat', 'Lon', 'Range (km)', 'Kind'],
  ['', 'Å &amp; B', 54.12, '8,25', 0.3],
  ['', 'cable'],
  ['', 'm', 54, 8.2, '', 'mobile'],
];

test.for(
  Object.entries({
    KML,
    'KML in a declared code page': Buffer.from(KML.replace('"1.0"', '"1.0" encoding="ISO-8859-1"'), 'latin1'),
    KMZ: zipOf({ 'files/icon.png': '', 'doc.kml': KML }),
    GPX: `<gpx xmlns:c="urn:c"><metadata><name>Coast</name></metadata>
      <wpt lat="54.12" lon="8.25"><name>Å &amp; B</name><extensions><c:radius>300</c:radius></extensions></wpt>
      <wpt><name>cable</name></wpt><wpt lat="54" lon="8.2"><name>m</name><type>mobile</type></wpt>
      <trk><trkseg><trkpt lat="54.12" lon="8.26"/></trkseg></trk></gpx>`,
    GeoJSON: JSON.stringify({
      type: 'FeatureCollection',
      features: [
        feature({ type: 'Point', coordinates: [8.25, 54.12, 3] }, { name: 'Å & B', radius: 300, latitude: 0 }),
        feature(null, { name: 'cable' }),
        feature({ type: 'MultiPoint', coordinates: [[8.2, 54]] }, { name: 'm', kind: 'mobile' }),
      ],
    }),
    xlsx: workbookOf({ Notes: [['Read me']], Coast: ROWS }),
  }),
)('%s gives what the same table gives', async ([, content]) => {
  const options = { ...COAST, radius: undefined };
  const expected = await read('id,lat,lon,radius,kind\nÅ & B,54.12,8.25,300,\nm,54,8.2,,mobile', options);
  const { scenario, report } = await read(content, options);
  expect(scenario).toEqual(expected.scenario);
  expect(report.files[0]).toMatchObject({ read: 3, leftOut: [{ reason: 'no-position', rows: [{ id: 'cable' }] }] });
});

test("GeoJSON's crs member makes it a plane, unless that would stretch distances", async () => {
  const inSystem = (name) =>
    JSON.stringify({ ...feature({ type: 'Point', coordinates: [400, 20] }, {}), crs: { properties: { name } } });
  expect((await read(inSystem('EPSG:25832'), { ...PLANE, radius: 1 })).scenario.sensors).toMatchObject([
    { x: 400, y: 20 },
  ]);
  expect((await refusal(inSystem('urn:ogc:def:crs:EPSG::3857'), PLANE)).message).toContain('Mercator');
});

describe('a workbook', () => {
  const styled = (style, value) => ({ attributes: `s="${style}"`, content: `<v>${value}</v>` });
  const table = (...cells) => [['id', 'x', 'y', 'radius', 'Battery (%)', 'start'], cells];

  test('gives dates, percentages, formulas and rich text as they are shown', async () => {
    const name = {
      attributes: 't="inlineStr"',
      content: '<is><r><t>No</t></r><r><t>rth</t></r><rPh><t>x</t></rPh></is>',
    };
    const sum = { attributes: '', content: '<f>1+1.234</f><v>2.234</v>' };
    const sheets = { A: table(name, sum, 1, 5, styled(2, 0.85), styled(1, 43_944)) };
    const options = { ...PLANE, activeOn: '2020-04-23' };
    expect((await read(workbookOf(sheets), options)).scenario.sensors).toEqual([
      { id: 'North', x: 2.234, y: 1, radius: 5, energy: 0.85 },
    ]);
    expect(await idsIn(workbookOf(sheets, '<workbookPr date1904="1"/>'), options)).toEqual([]);
  });

  test.for([
    [{ attributes: 't="e"', content: '<f>1/0</f><v>#DIV/0!</v>' }, '#DIV/0!'],
    [{ attributes: '', content: '<f>A1</f><v/>' }, '=A1'],
  ])('names a cell with no value', async ([cell, shown]) => {
    expect((await refusal(workbookOf({ A: table('a', cell, 1, 5) }), PLANE)).message).toContain(
      `row 2, "x": "${shown}"`,
    );
  });

  test('asks which sheet, and knows the fleet by its title', async () => {
    const [north, south, fleet] = ['n', 's', 'm'].map((id) => table(id, 1, 1, 5));
    const three = workbookOf({ North: north, 'South side': south, Fleet: fleet });
    expect((await refusal(three, PLANE)).message).toContain(`--sheet North, or --sheet 'South side'`);
    const { scenario } = await read(three, { ...PLANE, sheet: 'south side', mobiles: fileOf(three) });
    expect(scenario).toMatchObject({ sensors: [{ id: 's' }], mobiles: [{ id: 'm' }] });
  });
});

describe('a scenario', () => {
  const stated = async () =>
    (await read('id,lat,lon,kind\na,54.12,8.25,\nb,54.125,8.255,\nm,54,8,mobile', { ...COAST, k: 2 })).scenario;

  test('takes settings from the options', async () => {
    const { scenario } = await read(writeScenario(await stated()), {
      k: 3,
      radius: 7,
      allowDirect: false,
      maxTravel: 9,
    });
    expect(scenario).toMatchObject({
      k: 3,
      mobileRadius: 7,
      allowDirect: false,
      sensors: [{ radius: 7 }, { radius: 7 }],
      mobiles: [{ maxTravel: 9 }],
    });
  });

  test('keeps its centre line when it is narrowed, and reports who falls outside', async () => {
    const wide = await stated();
    const { scenario, report } = await read(writeScenario(wide), { width: 100 });
    expect(scenario).toMatchObject({ k: 2, frame: wide.frame, mobiles: [{ id: 'm' }] });
    expect(scenario.sensors).toEqual([
      { id: 'b', x: expect.closeTo(wide.sensors[1].x, 4), y: expect.closeTo(wide.sensors[1].y - 1450, 4), radius: 300 },
    ]);
    expect(report.files[0].leftOut).toMatchObject([{ reason: 'outside-belt', rows: [{ id: 'a' }] }]);
  });

  test('takes another fleet', async () => {
    const { scenario } = await read(writeScenario(await stated()), { mobiles: fileOf('name,lat,lon\nboat,54.1,8.2') });
    expect(scenario.mobiles).toEqual([{ id: 'boat', x: expect.closeTo(0, 5), y: expect.closeTo(1500, 5) }]);
  });

  test('loads no reader and no library but zod', () => {
    const script = `import { registerHooks } from 'node:module';
      registerHooks({ load: (url, context, next) => (console.log(url), next(url, context)) });
      const { importScenario } = await import(${JSON.stringify(new URL('../index.ts', import.meta.url).href)});
      const text = '{"format":"cordon.scenario/1","belt":{"length":9,"width":9},"k":1,"mobileRadius":1,"sensors":[]}';
      await importScenario({ name: 'a.json', bytes: Buffer.from(text) });`;
    const loaded = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
    expect(loaded).toContain('open-file.ts');
    expect(loaded).not.toMatch(/papaparse|saxes|yauzl|chardet|geographiclib|from-table|svg/);
  });
});

test.for([
  ['', 'is empty'],
  ['{"sensors": [1,]}', 'line 1, column 16'],
  ['<kml>\n<Placemark><name>A & B</name></Placemark>;</kml>', 'not valid XML. At line 2'],
  ['<html><table></table></html>', 'neither KML nor GPX'],
  [zipOf({ 'content.xml': '' }), 'neither xlsx nor KMZ'],
  [zipOf({ 'doc.kml': KML }).slice(0, 200), 'damaged'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as xlsx'],
  [Buffer.from('89504e470000000d00000001', 'hex'), 'is not text'],
])('file %# cannot be read, and the message says why', async ([content, message]) => {
  expect((await refusal(content, COAST)).message).toContain(message);
});

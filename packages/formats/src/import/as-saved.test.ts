import { describe, expect, test } from 'vitest';
import { COAST, fileOf, idsIn, PLANE, read, refusal } from '../fixtures/files.ts';
import { importScenario, writeScenario } from '../index.ts';

const CLEAN = 'id,x,y,radius,energy\nBøje,1250.5,10,12.5,0.9\nb,40,20.25,1100,\n';
const SENSORS = [
  { id: 'Bøje', x: 1250.5, y: 10, radius: 12.5, energy: 0.9 },
  { id: 'b', x: 40, y: 20.25, radius: 1100 },
];
const withRows = (header, first, second) => `${header}\n${first}\n${second}\n`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a table as people save it', () => {
  test.for(
    Object.entries({
      clean: CLEAN,
      'byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16': utf16(`\uFEFF${CLEAN}`),
      'UTF-16, big-endian': utf16(`\uFEFF${CLEAN}`).swap16(),
      'UTF-16 with no mark': utf16(CLEAN),
      'Windows code page': Buffer.from(CLEAN, 'latin1'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends, and none at the end': CLEAN.replace('\n', '\r\n').trimEnd(),
      tabs: CLEAN.replaceAll(',', '\t'),
      bars: CLEAN.replaceAll(',', '|'),
      spaces: withRows('id   x  y radius (m) energy', ' "Bøje" 1250.5\t10 12.5 0.9', 'b 40 20.25 1100 NA'),
      'header in a comment': withRows(
        '# a survey in x and y\n# id x y radius energy',
        'Bøje 1250.5 10 12.5 0.9',
        '# spare\nb 40 20.25 1100 -',
      ),
      'no header': 'Bøje 1250.5 10 12.5 0.9\nb 40 20.25 1100 NA',
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      "Excel's separator line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'thousands commas': withRows('id,x,y,radius,energy', 'Bøje,"1,250.5",10,12.5,0.9', 'b,40,20.25,"1,100",'),
      'thousands points': withRows('id;x;y;radius;energy', 'Bøje;1.250,5;10;12,5;0,9', 'b;40;20,25;1.100;'),
      'thousands spaces and apostrophes': withRows(
        'id;x;y;radius;energy',
        'Bøje;1\u202f250,5;10;12,5;0,9',
        "b;40;20,25;1'100;",
      ),
      'quoted cells': CLEAN.replace(/[^,\n]+/g, '"$&"'),
      'quoted cells after spaces': CLEAN.replace(/[^,\n]+/g, ' "$&"'),
      'blank rows': `\n${CLEAN.replaceAll('\n', '\n\n , ,,,\n')}`,
      'a title above the header': `Sensors by x, y and range\nSurveyed,2020,4\n\n${CLEAN}`,
      'a row of units': withRows('id,x,y,radius,energy\n,m,m,km,%', 'Bøje,1250.5,10,0.0125,90', 'b,40,20.25,1.1,'),
      'a header of two rows': withRows(
        'id,Position,,radius,energy\n,x,y,,',
        'Bøje,1250.5,10,12.5,0.9',
        'b,40,20.25,1100,',
      ),
      'a repeated header, and totals': `${CLEAN.replace('\nb', '\nid,x,y,radius,energy\nb')}Total,1290.5,30.25,1112.5,0.9`,
      'extra columns': withRows(
        'depth,id,x,y,radius,energy,note,',
        '3,Bøje,1250.5,10,12.5,0.9,"new,\n""big""",',
        '4,b,40,20.25,1100,,,',
      ),
      'letter case and padding': withRows(
        ' ID , X , Y , RADIUS , Energy ',
        ' Bøje , 1250.5 , 10 , 12.5 , 0.9',
        'b\u00a0,40,20.25,1100, ',
      ),
      'units in headers': withRows(
        'Name,x_km,Y [m],Range (km),Battery %',
        'Bøje,1.2505,10,0.0125,90',
        'b,0.04,20.25,1.1,',
      ),
      'units in cells': withRows('id,x,y,radius,energy', 'Bøje,1250.5 m,10,12.5m,90 %', 'b,40,2025 cm,1.1 km,n/a'),
      'exponents and full-width digits': withRows(
        'id,x,y,radius,energy',
        'Bøje,1.2505E+03,１０,12.5,.9',
        'b,+40,20.25,1.100e3,#N/A',
      ),
      'a JSON list': JSON.stringify(SENSORS),
    }),
  )('%s', async ([, content]) => {
    expect((await read(content, PLANE)).scenario.sensors).toEqual(SENSORS);
  });

  test.for([
    ['windows-1251', 'd1e5e2e5f0ede0ff20f1f2e0edf6e8ff', 'Северная станция'],
    ['shift_jis', '82a982e082df82cc83758343', 'かもめのブイ'],
  ])('text in %s is recognised, and the guess is stated', async ([encoding, hex, id]) => {
    const bytes = Buffer.concat([Buffer.from('id,x,y,r\n'), Buffer.from(hex, 'hex'), Buffer.from(',1,2,3')]);
    const { scenario, report } = await read(bytes, PLANE);
    expect(scenario.sensors[0].id).toBe(id);
    expect(report.warnings[0]).toContain(encoding);
  });

  test('a named code page is obeyed, and a mixture is refused at its line', async () => {
    expect(
      await idsIn(Buffer.from('id,x,y,r\n\xa3\xf3d\x9f,1,2,3', 'latin1'), { ...PLANE, encoding: 'windows-1250' }),
    ).toEqual(['Łódź']);
    const mixed = Buffer.concat([Buffer.from('id,x,y,r\nÅrø,1,2,3\n'), Buffer.from('é,2,2,3', 'latin1')]);
    expect((await refusal(mixed, PLANE)).message).toContain('line 3');
  });

  test('scenario JSON may have a byte-order mark, or be UTF-16', async () => {
    const { scenario } = await read(CLEAN, PLANE);
    const text = `\uFEFF${writeScenario(scenario)}`;
    for (const bytes of [Buffer.from(text), utf16(text)]) {
      expect((await importScenario(fileOf(bytes, 'belt.json'))).scenario).toEqual(scenario);
    }
  });
});

describe('degrees', () => {
  const belt = { from: '-33.9,-70.6', to: '-33.8,-70.4', width: 9000, radius: 300 };
  test.for([
    ['-33,855', '-70,51'],
    ['33.855S', '70.51 W'],
    ['S 33.855°', 'W070.51'],
    [`33°51'18"S`, `70°30'36"W`],
    ['33º 51′ 18″ s', '−70° 30′ 36″'],
    ['33 51.3 S', `70°30,6' West`],
    ['-33:51:18', '70d30m36sW'],
    ['-3.3855e1', '289.49'],
  ])('%s and %s', async ([lat, lon]) => {
    const [plain] = (await read('lat;lon\n-33.855;-70.51', belt)).scenario.sensors;
    const [sensor] = (await read(`lat;lon\n${lat};${lon}`, belt)).scenario.sensors;
    expect([sensor.x, sensor.y]).toEqual([expect.closeTo(plain.x, 5), expect.closeTo(plain.y, 5)]);
  });

  test('a header can give the hemisphere', async () => {
    expect(await idsIn('id,Lat (°S),Long W\na,33.855,70.51', belt)).toEqual(['a']);
  });

  test.for(['54 61 N', '-54.1 N', 'about 54.1', '54.1.2', '541.2'])('%s is refused', async (lat) => {
    expect((await refusal(`lat,lon\n54.1,8.2\n${lat},8.2`, COAST)).message).toMatch(
      /row 3, "lat": .* is not a latitude/,
    );
  });
});

describe('a number that could be read in two ways', () => {
  const radii = async (text, options = {}) =>
    (await read(text, { ...PLANE, ...options })).scenario.sensors.map(({ radius }) => radius);

  test('is settled by its column, or by the other columns', async () => {
    expect(await radii('x\ty\tr\n1\t2\t1,250\n2\t2\t3,5')).toEqual([1.25, 3.5]);
    expect(await radii('x\ty\tr\n1\t2\t1,250\n2.5\t2\t3')).toEqual([1250, 3]);
  });

  test('follows the separator, with a warning', async () => {
    const { scenario, report } = await read('x,y,r\n1,2,"1,250"', PLANE);
    expect(scenario.sensors[0].radius).toBe(1250);
    expect(report.warnings[0]).toContain('--decimal comma');
  });

  test('otherwise stops the import, until the flag settles it', async () => {
    expect((await refusal('x;y;r\n1;2;1.250', PLANE)).message).toMatch(/row 2.*could be 1.25 or 1250.*--decimal point/);
    expect(await radii('x;y;r\n1;2;1.250', { decimal: 'comma' })).toEqual([1250]);
  });
});

describe('dates', () => {
  const activeOn = (day, table, options = {}) => idsIn(table, { ...PLANE, radius: 1, activeOn: day, ...options });

  test.for([
    '2020-04-23',
    '2020/4/23 17:05',
    '2020-04-23T23:59:00+02:00',
    '20200423',
    '23.04.2020',
    '23/04/20',
    '4/23/2020 5:05 PM',
    '23 Apr 2020',
    '23-APR-20',
    'Thursday, April 23rd, 2020',
    '23. April 2020',
    '43944',
    'found: 2020-04-23',
  ])('%s is the first and last day', async (date) => {
    const table = `id;x;y;deployed;recovered\nends;1;1;;${date}\nstarts;2;1;${date};-`;
    expect(await activeOn('2020-04-22', table)).toEqual(['ends']);
    expect(await activeOn('2020-04-23', table)).toEqual(['ends', 'starts']);
    expect(await activeOn('2020-04-24', table)).toEqual(['starts']);
  });

  test('03/04/2020 is settled by another date or by the flag, and never guessed', async () => {
    const table = 'id,x,y,start\na,1,1,03/04/2020';
    const { message } = await refusal(table, { ...PLANE, activeOn: '2020-03-20' });
    expect(message).toMatch(/3 April 2020 or 4 March 2020.*--date-order dmy, or --date-order mdy/);
    expect(await activeOn('2020-03-20', table, { dateOrder: 'mdy' })).toEqual(['a']);
    expect(await activeOn('2020-03-20', `${table}\nb,2,1,13/01/2020`)).toEqual(['b']);
    expect((await refusal(table, { ...PLANE, activeOn: '03/04/2020' })).message).toContain('Write it as 2020-04-03');
  });

  test('a row that ends with no date is left out with a warning, and a false date is refused', async () => {
    const options = { ...PLANE, radius: 1, activeOn: '2020-06-01' };
    const { report } = await read('id,x,y,start,end\na,1,1,2020-01-01,lost\nb,2,1,2020-01-01,ongoing', options);
    expect(report.files[0].leftOut).toMatchObject([{ reason: 'undated', rows: [{ row: 2, id: 'a' }] }]);
    expect(report.warnings[0]).toContain('row 2');
    expect((await refusal('x,y,end\n1,1,2020-01-01\n1,1,2020-02-30', options)).message).toContain(
      'row 3, "end": "2020-02-30" is not a date',
    );
  });
});

test.for([
  ['a,1,2,0', 'row 3, "radius": "0" is not a radius'],
  ['a,Infinity,2,3', 'row 3, "x": "Infinity" is not a finite number'],
  ['a,NaN,2,3', 'row 3, "x": "NaN" is not a finite number'],
  ['a,1e999,2,3', 'row 3, "x": "1e999" is not a finite number'],
  ['a,1,2,3 furlongs', 'not in a known unit'],
  ['a,1,2,', 'row 3: "radius" is empty'],
  ['a,1,5,2,5,3', 'row 3 has 6 cells, but there are 4 columns'],
  ['"a,1,2,3\nb,1,2,3', 'row 3: a cell opens a double quote'],
])('the bad row %s is named', async ([row, message]) => {
  expect((await refusal(`id,x,y,radius\nok,1,1,1\n${row}`, PLANE)).message).toContain(message);
});

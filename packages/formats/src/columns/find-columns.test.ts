import { describe, expect, test } from 'vitest';
import { COAST, fileOf, idsIn, PLANE, read, refusal } from '../fixtures/files.ts';

const rolesIn = async (text, options) =>
  Object.fromEntries((await read(text, options)).report.files[0].columns.map(({ role, header }) => [role, header]));
const SMALL = { ...PLANE, radius: 1 };

test.for([
  ['Station.name', 'stn_lat', 'stn_long'],
  ['receiver_id', 'deploy_lat', 'deploy_long'],
  ['Site', 'decimalLatitude', 'decimalLongitude'],
  ['Bezeichnung', 'Breite', 'Länge'],
  ['NAME', 'LATITUDE (deg N)', 'GPSLON'],
  ['id', 'Y (°)', 'X (°)'],
])('finds %s, %s and %s', async ([id, lat, lon]) => {
  expect(await rolesIn(`${lon},${lat},${id},lat_error,lon_error\n8.25,54.12,a,1,1`, COAST)).toEqual({ id, lat, lon });
});

test('passes over candidates that are mostly empty, or hold something else', async () => {
  const table =
    'recover_lat,recover_long,deploy_lat,deploy_long,battery_type,Battery,tidal range,detection_range\n54.1,8.2,54.12,8.25,Li,1,3,50\n,,54.13,8.26,Li,1,3,50\nNA,NA,54.13,8.27,Li,1,3,50';
  expect(await rolesIn(table, { ...COAST, radius: undefined })).toEqual({
    lat: 'deploy_lat',
    lon: 'deploy_long',
    radius: 'detection_range',
    energy: 'Battery',
  });
});

describe('a real choice', () => {
  test('of coordinates names the flags, and one of the pair settles it', async () => {
    const table = 'Lat deg,Lon deg,x,y\n54.12,8.25,10,20';
    expect((await refusal(table, COAST)).message).toContain(
      `--column 'lat=Lat deg' --column 'lon=Lon deg', or --column x=x --column y=y`,
    );
    expect(await rolesIn(table, { ...COAST, columns: { lat: 'LAT DEG' } })).toEqual({ lat: 'Lat deg', lon: 'Lon deg' });
  });

  test('of radii is asked only when the radius is needed', async () => {
    const table = 'x,y,radius,range\n1,2,3,4';
    expect((await refusal(table, PLANE)).message).toContain('--column radius=radius, or --column radius=range');
    expect(await rolesIn(table, SMALL)).toEqual({ x: 'x', y: 'y' });
  });

  test('between columns of one name is made by number', async () => {
    expect((await refusal('x,y,x\n1,2,3', SMALL)).message).toContain('--column x=1 --column y=y, or --column x=3');
    expect((await read('x,y,x\n1,2,3', { ...SMALL, columns: { x: '3' } })).scenario.sensors[0].x).toBe(3);
  });

  test('in a table with no header is asked, unless the first column counts', async () => {
    expect((await refusal('10 20 5\n30 20 5', SMALL)).message).toContain(
      '--column id=1 --column x=2 --column y=3, or --column x=1',
    );
    const { scenario, report } = await read('1 20 5\n2 30 6', SMALL);
    expect(scenario.sensors[1]).toEqual({ id: '2', x: 30, y: 6, radius: 1 });
    expect(report.warnings[0]).toContain('no header, so its columns were read as id, x, y.');
  });
});

test('unusual headers are listed, and can be named', async () => {
  const table = 'Survey\n\nwho,along,across\na,1,2';
  expect((await refusal(table, SMALL)).message).toContain('Its columns are "who", "along", "across"');
  expect((await refusal(table, { ...SMALL, columns: { x: 'alnog' } })).message).toContain('Did you mean "along"?');
  expect(await idsIn(table, { ...SMALL, columns: { id: 'who', x: 'along', y: 'across' } })).toEqual(['a']);
});

describe('mobiles', () => {
  const mobiles = [{ id: 'm', x: -5, y: 90, maxTravel: 2000 }];

  test.for([
    ['kind', 'sensor', 'Mobile'],
    ['Node type', 'static', 'mobile'],
    ['is_mobile', 'no', 'yes'],
  ])('come from the column %s', async ([header, sensor, mobile]) => {
    const { scenario } = await read(
      `id,x,y,${header},radius,max travel (km)\na,1,2,${sensor},3,\nm,-5,90,${mobile},7,2`,
      { length: 9, width: 9 },
    );
    expect(scenario).toMatchObject({ sensors: [{ id: 'a' }], mobiles, mobileRadius: 7 });
  });

  test('come from a second file, which has its own units and no filter', async () => {
    const options = { ...SMALL, where: ['id=a'], mobiles: fileOf('boat;x (km);y (km);maxTravel\nm;-0,005;0,09;2000') };
    expect((await read('id,x,y\na,1,2', options)).scenario.mobiles).toEqual(mobiles);
  });

  test("must be in the sensors' coordinates", async () => {
    const { message } = await refusal('x,y\n1,2', { ...SMALL, mobiles: fileOf('lat,lon\n54,8', 'boats.csv') });
    expect(message).toContain('boats.csv are in degrees, but the sensors are in x and y');
  });

  test('need a radius of their own when the sensors differ', async () => {
    expect((await refusal('x,y,r\n1,2,3\n2,2,4', { length: 9, width: 9 })).message).toContain('--mobile-radius');
  });
});

describe('the report', () => {
  const table =
    'id,x,y,type\na,1,1,Acoustic\na,1,1,acoustic; other\na (2),2,1,Acoustic\nfar,9000,1,Acoustic\nlost,NA,,Acoustic\nctd,oops,1,Other\n,3,1,Acoustic';

  test('counts every row, by reason', async () => {
    const { scenario, report } = await read(table, { ...SMALL, where: ['Type~acoustic'] });
    expect(scenario.sensors.map(({ id }) => id)).toEqual(['a', 'a (3)', 'a (2)', 's4']);
    expect(report.files[0]).toMatchObject({
      read: 7,
      sensors: 4,
      leftOut: [
        { reason: 'filtered', count: 1, rows: [{ row: 7, id: 'ctd' }] },
        { reason: 'no-position', count: 1, rows: [{ row: 6, id: 'lost' }] },
        { reason: 'outside-belt', count: 1, rows: [{ row: 5, id: 'far' }] },
      ],
    });
    expect(report.warnings).toEqual([
      expect.stringContaining('made unique'),
      expect.stringContaining('one device counted twice'),
    ]);
  });

  test('filters add up, and one that nothing passes is refused', async () => {
    expect(await idsIn(table, { ...SMALL, where: ['type=ACOUSTIC', 'id!~(', 'x!=3.0'] })).toEqual(['a']);
    expect((await refusal(table, { ...SMALL, where: ['type=Acustic'] })).message).toContain('holds "Acoustic"');
  });

  test.for([
    ['Battery (%)', 20, 'write 20% or 0.2'],
    ['Battery', 0.2, 'If they are percentages'],
    ['Depth', 0.2, 'No sensor states its energy'],
  ])('warns when %s and a minimum of %d do not fit', async ([header, minEnergy, warning]) => {
    expect((await read(`x,y,${header}\n1,1,85`, { ...SMALL, minEnergy })).report.warnings[0]).toContain(warning);
  });
});

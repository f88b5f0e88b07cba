import { expect, test } from 'vitest';
import { COAST, idsIn, refusal, workbookOf, zipOf } from './fixtures/files.ts';
import { FILE_LIMITS } from './index.ts';

const POINT = '<Placemark><name>a</name><Point><coordinates>8.25,54.12</coordinates></Point></Placemark>';
const TABLE = 'id,lat,lon\na,54.12,8.25';

/** A KMZ whose directory gives its map this size. */
function declaring(size, kml = `<kml>${POINT}</kml>`) {
  const zip = Buffer.from(zipOf({ 'doc.kml': kml }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

/** Each makes a file of just this size. */
const MAKERS = {
  rows: (count) => TABLE + '\n'.repeat(count - 1),
  columns: (count) => TABLE.replace('\n', `${',note'.repeat(count - 3)}\n`),
  line: (count) => `${'-'.repeat(count)}\n${TABLE}`,
  depth: (count) => `<kml>${'<Folder>'.repeat(count - 4)}${POINT}${'</Folder>'.repeat(count - 4)}</kml>`,
  zippedFiles: (count) =>
    zipOf({
      ...Object.fromEntries(Array.from({ length: count - 1 }, (_, index) => [`f${index}`, ''])),
      'doc.kml': POINT,
    }),
};

async function expectRefused(content, words) {
  expect(await refusal(content, COAST)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining(words),
  });
}

test.for(Object.keys(MAKERS))('a file at the limit of %s is read, and one just above is refused', async (limit) => {
  expect(await idsIn(MAKERS[limit](FILE_LIMITS[limit]), COAST)).toEqual(['a']);
  await expectRefused(MAKERS[limit](FILE_LIMITS[limit] + 1), `limit of ${FILE_LIMITS[limit].toLocaleString('en')} `);
});

test('a file one byte too large is refused, zipped or not', async () => {
  await expectRefused(new Uint8Array(FILE_LIMITS.bytes + 1), '400,000,000 bytes');
  await expectRefused(declaring(FILE_LIMITS.unzippedBytes + 1), '200,000,000 bytes when unzipped');
});

test('a zip file is not unpacked beyond the size that it declares', async () => {
  expect((await refusal(declaring(100, `<kml>${' '.repeat(1e6)}</kml>`), COAST)).message).toContain('damaged');
});

test('one row too many for the limit of cells is refused', async () => {
  const rows = FILE_LIMITS.cells / FILE_LIMITS.columns;
  await expectRefused(MAKERS.columns(FILE_LIMITS.columns) + '\nb'.repeat(rows), '200,000,000 cells');
});

test('a sheet and a list are held to the limit of columns', async () => {
  const farCell = { attributes: '/><c r="BXY1"', content: '<v>1</v>' };
  await expectRefused(workbookOf({ A: [[farCell]] }), '2,000 columns');
  await expectRefused(
    JSON.stringify([Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [index, 1]))]),
    '2,000 columns',
  );
});

test('a single XML entity is refused, and a bare DOCTYPE is not', async () => {
  await expectRefused(`<!DOCTYPE kml [<!ENTITY a "b">]><kml>${POINT}</kml>`, 'declares XML entities');
  expect(await idsIn(`<!DOCTYPE kml><kml>${POINT}</kml>`, COAST)).toEqual(['a']);
});

import { InputError, quote } from '@cordon/core';
import type { Table } from '../table/table.ts';
import { decodeText } from '../text/decode.ts';
import { parseJson } from '../text/json.ts';
import { markedEncoding, startsWith } from '../text/unicode.ts';
import { checkFileSize, type UserFile } from '../user-file.ts';
import type { Opening } from './opening.ts';

const ZIP = [0x50, 0x4b, 3, 4];
const UNREAD: [signature: number[], wayOut: string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    'an old or password-protected Excel file. Save it as xlsx, without a password, or as CSV.',
  ],
  [[0x1f, 0x8b], 'compressed with gzip. Unpack it first.'],
  [[0, 0, 0x27, 0x0a], 'a shapefile. Export the layer as GeoJSON or CSV.'],
  [[0x53, 0x51, 0x4c, 0x69, 0x74, 0x65], 'a database or GeoPackage. Export the layer as GeoJSON or CSV.'],
  [[0x25, 0x50, 0x44, 0x46], 'a PDF. Copy its table into a spreadsheet, and save that.'],
];
const READ = 'Cordon reads CSV, TSV, space-separated text, xlsx, GeoJSON, KML, KMZ, GPX and scenario JSON.';

/** A table, or JSON that can only be meant as a scenario. Each reader is loaded when a file needs it. */
export async function openFile(file: UserFile, opening: Opening): Promise<{ table: Table } | { document: unknown }> {
  const { name, bytes } = file;
  checkFileSize(name, bytes.length);
  if (startsWith(bytes, ZIP)) return { table: await openArchive(file, opening) };
  refuseBinary(file);
  const text = await decodeText(file, opening.encoding, opening.remarks);
  const start = text.slice(0, 10_000).trimStart();
  if (/^(?:\{|\[\s*[[\]{])/.test(start) || /\.(?:geo)?json$/i.test(name))
    return openJson(name, parseJson(name, text), opening);
  if (/^<(?:[?!]|[\w:]+\s+xmlns|(?:\w+:)?(?:kml|gpx|html)\b)/i.test(start))
    return { table: await openXml(name, text, opening) };
  const { readDelimited } = await import('./delimited.ts');
  return { table: readDelimited(name, text, opening.choices, opening.remarks) };
}

function refuseBinary({ name, bytes }: UserFile): void {
  const known = UNREAD.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new InputError(`${name} is ${known[1]}`);
  const head = bytes.subarray(0, 2000);
  const controls = head.filter((byte) => byte < 9).length;
  if (controls > 2 + head.length / 50 && !markedEncoding(bytes)) throw new InputError(`${name} is not text. ${READ}`);
}

async function openArchive(file: UserFile, opening: Opening): Promise<Table> {
  const archive = await (await import('../text/zip.ts')).openZip(file);
  if (archive.paths.includes('xl/workbook.xml'))
    return (await import('./xlsx.ts')).readXlsx(file.name, archive, opening);
  const maps = archive.paths.filter((path) => path.endsWith('.kml') && !path.startsWith('__macosx/'));
  const path = maps.includes('doc.kml') ? 'doc.kml' : maps[0];
  const bytes = await archive.read(path);
  if (!bytes)
    throw new InputError(`${file.name} is a zip file, but neither xlsx nor KMZ. Unpack it, or save it as xlsx or CSV.`);
  if (maps.length > 1)
    opening.remarks.warnings.push(`${file.name} holds ${maps.length} maps, and only ${quote(path)} was read.`);
  return openXml(file.name, await decodeText({ name: file.name, bytes }, opening.encoding, opening.remarks), opening);
}

async function openXml(name: string, xml: string, { remarks }: Opening): Promise<Table> {
  const root = /<(?:\w+:)?(kml|gpx|Document|Folder|Placemark)[\s/>]/.exec(xml)?.[1];
  if (root === 'gpx') return (await import('./gpx.ts')).readGpx(name, xml, remarks);
  if (root) return (await import('./kml.ts')).readKml(name, xml);
  throw new InputError(`${name} is XML or a web page, but neither KML nor GPX. ${READ}`);
}

async function openJson(
  name: string,
  document: unknown,
  opening: Opening,
): Promise<{ table: Table } | { document: unknown }> {
  if (Array.isArray(document)) return { table: (await import('./json-records.ts')).readRecords(name, document) };
  const fields = Object(document) as Record<string, unknown>;
  if (opening.forMobiles && !fields.format && Array.isArray(fields.mobiles))
    return openJson(name, fields.mobiles, opening);
  if (typeof fields.type !== 'string' || 'sensors' in fields) return { document };
  return { table: (await import('./geojson.ts')).readGeoJson(name, fields, opening.remarks) };
}

import { quote } from '@cordon/core';
import { ImportError } from '../import/issue.ts';
import type { Remarks } from '../import/report.ts';
import { RowStore } from '../table/row-store.ts';
import type { Table } from '../table/table.ts';
import { cellOf, fieldsOf, isObject, type JsonObject } from './json-records.ts';
import { addPoint, POINT_COLUMNS } from './points.ts';

/** WGS84, and the datums that differ from it by a few metres at most. */
const GEOGRAPHIC = /CRS:?8[34]|\b(?:4326|4979|4269|4258|4283|7844|4167|4617|4674|4490|6668)$/i;
const WEB_MERCATOR = /\b(?:3857|3785|3395|900913|102100)$/;

/** A row for each point of each feature, with its properties. Lines and areas have no position. */
export function readGeoJson(name: string, document: JsonObject, remarks: Remarks): Table {
  const { headers, given } = POINT_COLUMNS[coordinatesOf(name, document, remarks)];
  const type = String(document.type).toLowerCase();
  const features: unknown =
    type === 'featurecollection' ? document.features : [type === 'feature' ? document : { geometry: document }];
  if (!Array.isArray(features))
    throw new ImportError({
      message: `${name}: "features" must be a list, but is ${quote(features)}. Export it again.`,
    });

  const rows = new RowStore(name, headers);
  const propertiesOf = (feature: unknown): JsonObject =>
    isObject(feature) && isObject(feature.properties) ? feature.properties : {};
  const isPlan = propertiesOf(features[0]).kind === 'belt';
  for (const [index, feature] of (features as unknown[]).entries()) {
    const row = index + 1;
    if (!isObject(feature))
      throw new ImportError({
        message: `${name}, feature ${row} must be an object, but is ${quote(feature)}. Remove it.`,
        row,
      });
    const properties = propertiesOf(feature);
    if (isPlan && /^(?:belt|barrier|target|move)$/.test(String(cellOf(properties.kind)))) continue;
    const fields = fieldsOf(properties);
    if (feature.id !== undefined) fields.push(['feature id', cellOf(feature.id)]);
    const points = pointsOf(feature.geometry);
    for (const point of points.length > 0 ? points : [[]]) {
      addPoint(rows, (Array.isArray(point) ? point : [point, point]).map(cellOf), fields, row);
    }
  }
  return { name, format: 'geojson', headers: rows.headers, scan: rows.scan, given };
}

function pointsOf(geometry: unknown, nested = false): unknown[] {
  if (!isObject(geometry)) return [];
  const { coordinates, geometries } = geometry;
  const type = String(cellOf(geometry.type)).toLowerCase();
  if (type === 'point') return [coordinates];
  if (type === 'multipoint' && Array.isArray(coordinates)) return coordinates;
  return Array.isArray(geometries) && !nested ? geometries.flatMap((part) => pointsOf(part, true)) : [];
}

/** GeoJSON is in degrees, unless it has the `crs` member that GIS programs still write. */
function coordinatesOf(name: string, { crs }: JsonObject, remarks: Remarks): 'degrees' | 'plane' {
  const system =
    isObject(crs) && isObject(crs.properties) ? String(cellOf(crs.properties.name ?? crs.properties.code)) : '';
  if (!system || GEOGRAPHIC.test(system)) return 'degrees';
  if (WEB_MERCATOR.test(system)) {
    throw new ImportError({
      message: `${name} is in Mercator coordinates (${quote(system)}), which stretch distances. Export it in WGS84 (EPSG:4326).`,
    });
  }
  if (!system.startsWith('LOCAL_CS')) {
    remarks.warnings.push(
      `${name} is in ${quote(system)}, which was taken as a plane in metres. If it is not, export it in WGS84 (EPSG:4326).`,
    );
  }
  return 'plane';
}

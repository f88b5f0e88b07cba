import { RowStore } from '../table/row-store.ts';
import type { Table } from '../table/table.ts';
import { walkXml } from '../text/xml.ts';
import { checkLimit } from '../user-file.ts';
import { addPoint, POINT_COLUMNS } from './points.ts';

/** A row for each point of each placemark, with its name, description, folder, time span and extended data. */
export function readKml(name: string, xml: string): Table {
  const rows = new RowStore(name, POINT_COLUMNS.degrees.headers);
  const folders: string[] = [];
  const fields = new Map<string, string>();
  let points: string[] = [];
  let dataName = '';
  let placemarks = 0;

  walkXml(name, xml, {
    open(element, attributes) {
      if (element === 'Folder') folders.push('');
      if (element === 'Data' || element === 'SimpleData') dataName = attributes.name ?? '';
      if (element !== 'Placemark') return;
      fields.clear();
      points = [];
    },
    close(element, text, parents) {
      const parent = parents.at(-1);
      if (element === 'Folder') folders.pop();
      else if (element === 'name' && parent === 'Folder') folders[folders.length - 1] = text;
      else if (element === 'coordinates' && parent === 'Point') points.push(text.trim());
      else if (element === 'SimpleData' || (element === 'value' && parent === 'Data')) fields.set(dataName, text);
      else if (parent === 'TimeSpan' || (parent === 'Placemark' && /^(?:name|description)$/.test(element)))
        fields.set(element, text);
      else if (element === 'Placemark') {
        placemarks++;
        if (folders.length > 0 && !fields.has('folder')) fields.set('folder', folders[folders.length - 1]);
        checkLimit(name, 'cells', fields.size * points.length);
        for (const point of points.length > 0 ? points : ['']) addPoint(rows, positionOf(point), fields, placemarks);
      }
    },
  });
  return { name, format: 'kml', headers: rows.headers, scan: rows.scan, given: POINT_COLUMNS.degrees.given };
}

/** Anything but `longitude,latitude[,altitude]` is kept whole, to be refused with its place. */
function positionOf(coordinates: string): string[] {
  const parts = coordinates.split(',', 4);
  return parts.length === 2 || parts.length === 3 ? parts : [coordinates, coordinates];
}

import { countOf } from '@cordon/core';
import type { Remarks } from '../import/report.ts';
import { RowStore } from '../table/row-store.ts';
import type { Table } from '../table/table.ts';
import { walkXml } from '../text/xml.ts';
import { addPoint, POINT_COLUMNS } from './points.ts';

const POINT = /^(?:wpt|rtept|trkpt)$/;

/** A row for each waypoint, with a column for each element in it. Without waypoints, the points of routes and tracks. */
export function readGpx(name: string, xml: string, remarks: Remarks): Table {
  const { headers, given } = POINT_COLUMNS.degrees;
  const [waypoints, others] = [new RowStore(name, headers), new RowStore(name, headers)];
  const fields = new Map<string, string>();
  let position: string[] | undefined;

  walkXml(name, xml, {
    open(element, { lon = '', lat = '' }) {
      if (!POINT.test(element)) return;
      position = [lon, lat];
      fields.clear();
    },
    close(element, text, parents) {
      if (!position) return;
      if (POINT.test(element)) {
        addPoint(element === 'wpt' ? waypoints : others, position, fields);
        position = undefined;
      } else if (text.trim() && parents.at(-1) !== 'link') {
        fields.set(element, text);
      }
    },
  });
  const rows = waypoints.size > 0 ? waypoints : others;
  const onRoutes = `${countOf(others.size, 'point')} of routes and tracks`;
  if (others.size > 0 && rows === others)
    remarks.warnings.push(`${name} has no waypoints, so its ${onRoutes} were read instead.`);
  else if (others.size > 0) remarks.notes.push(`${name}: the waypoints were read, and not the ${onRoutes}.`);
  return { name, format: 'gpx', headers: rows.headers, scan: rows.scan, given };
}

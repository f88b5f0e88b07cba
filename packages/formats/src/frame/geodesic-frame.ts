import type { Point } from '@cordon/core';
import geographiclib from 'geographiclib-geodesic';
import type { CentredFrame } from './belt-frame.ts';
import { angleAlong, EARTH_RADIUS, RADIANS } from './sphere.ts';

const { WGS84, AZIMUTH, DISTANCE, GEODESICSCALE, REDUCEDLENGTH } = geographiclib.Geodesic;

/** Within this many metres of a point's foot, one triangle finds it to a fraction of a millimetre. */
const STATION_SPACING = 2000;
/** Only a point a quarter of the globe from the centre line, which has no one foot, needs more than three. */
const MAX_STEPS = 8;

type Solved = Record<'lat2' | 'lon2' | 'azi1' | 'azi2' | 's12' | 'm12' | 'M12', number>;

/**
 * The oblique Cassini projection on WGS84: x runs along the geodesic from `from` to `to`, and y along the geodesics that
 * leave it at right angles. It is true on the centre line, and knows no antimeridian.
 */
export function geodesicFrame(from: Point, to: Point, width: number): CentredFrame {
  const line = WGS84.InverseLine(from.y, from.x, to.y, to.x);
  const length = (WGS84.Inverse(from.y, from.x, to.y, to.x) as Solved).s12;
  const roughAngle = angleAlong(from, to);
  const metresPerRadian = length / roughAngle(to) || EARTH_RADIUS;

  const stations = new Map<number, Solved>();
  const stationAt = (along: number): Solved => {
    if (!stations.has(along)) stations.set(along, line.Position(along) as Solved);
    return stations.get(along) as Solved;
  };

  return {
    degrees: true,
    length,
    toOwn({ x, y }) {
      const foot = line.Position(x) as Solved;
      const { lat2, lon2 } = WGS84.Direct(foot.lat2, foot.lon2, foot.azi2 - 90, y - width / 2) as Solved;
      return { x: lon2, y: lat2 };
    },
    toBelt(point) {
      let x = roughAngle(point) * metresPerRadian;
      for (let step = 1; ; step++) {
        const along = Math.round(x / STATION_SPACING) * STATION_SPACING;
        const station = stationAt(along);
        const outputs = AZIMUTH | DISTANCE | REDUCEDLENGTH | GEODESICSCALE;
        const ray = WGS84.Inverse(station.lat2, station.lon2, point.y, point.x, outputs) as Solved;
        // Solve the right triangle of station, foot and point.
        const angle = (station.azi2 - ray.azi1) * RADIANS;
        x = along + EARTH_RADIUS * Math.atan2(ray.m12 * Math.cos(angle), ray.M12 * EARTH_RADIUS);
        if (Math.abs(x - along) > STATION_SPACING && step < MAX_STEPS) continue;
        return { x, y: width / 2 + EARTH_RADIUS * Math.asin(Math.sin(ray.s12 / EARTH_RADIUS) * Math.sin(angle)) };
      }
    },
  };
}

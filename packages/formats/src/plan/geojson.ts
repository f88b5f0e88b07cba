import { isUsable, type Point, type Result, type Scenario } from '@cordon/core';
import type { BeltFrame } from '../frame/belt-frame.ts';
import { outlineOf } from '../frame/outline.ts';
import { cutLine, cutRing } from './antimeridian.ts';
import { chainsOf, postingsOf } from './lay-out.ts';
import { lengthRounder, ownPositions } from './positions.ts';

/** One feature a line. The property `kind` is belt, barrier, move, target, sensor or mobile. */
export function writeGeoJson(scenario: Scenario, result: Result, frame: BeltFrame): string {
  const own = ownPositions(frame, scenario);
  const round = lengthRounder(scenario);
  const pointAt = (point: Point): object => ({ type: 'Point', coordinates: pairOf(own(point)) });
  const lineThrough = (points: readonly Point[]): object => {
    const parts = frame.degrees ? cutLine(points.map(own)) : [points.map(own)];
    return oneOrMany(
      'LineString',
      parts.map((part) => part.map(pairOf)),
    );
  };

  const { name, belt, k, mobileRadius, minEnergy, sensors, mobiles = [] } = scenario;
  const outline = outlineOf({ ...frame, toOwn: own }, belt);
  const rings = (frame.degrees ? cutRing(outline) : [outline]).map((ring) => [[...ring, ring[0]].map(pairOf)]);
  const chains = chainsOf(scenario, result.barriers);
  const barrierOf = new Map(chains.flatMap((chain, index) => chain.sensors.map((sensor) => [sensor, index + 1])));
  const postings = postingsOf(scenario, result);

  const features = [
    feature(oneOrMany('Polygon', rings), { kind: 'belt', ...belt, k, mobileCount: result.mobileCount }),
    ...chains.map(({ line }, index) =>
      feature(lineThrough(line), {
        kind: 'barrier',
        barrier: index + 1,
        mobileCount: result.barriers[index].mobileCount,
      }),
    ),
    ...postings.flatMap(({ barrier, number, target, move }) => {
      const about = { barrier, target: number, mobile: move?.mobile.id ?? null };
      const place = feature(pointAt(target), { kind: 'target', ...about, radius: mobileRadius });
      if (!move) return [place];
      return [
        place,
        feature(lineThrough([move.mobile, target]), { kind: 'move', ...about, distance: round(move.distance) }),
      ];
    }),
    ...sensors.map((sensor) => {
      const { id, radius, energy } = sensor;
      const use = { usable: isUsable(sensor, minEnergy), barrier: barrierOf.get(sensor) ?? null };
      return feature(pointAt(sensor), { kind: 'sensor', id, radius, energy, ...use });
    }),
    ...mobiles.map((mobile) =>
      feature(pointAt(mobile), { kind: 'mobile', id: mobile.id, radius: mobileRadius, maxTravel: mobile.maxTravel }),
    ),
  ];
  // GeoJSON is in degrees unless it says otherwise.
  const crs = frame.degrees ? undefined : { type: 'name', properties: { name: 'LOCAL_CS["Plane",UNIT["metre",1]]' } };
  const head = JSON.stringify({ type: 'FeatureCollection', name, crs }).slice(0, -1);
  return `${head},"features":[\n${features.join(',\n')}\n]}\n`;
}

function feature(geometry: object, properties: object): string {
  return JSON.stringify({ type: 'Feature', geometry, properties });
}

function oneOrMany(type: string, parts: readonly unknown[]): object {
  return parts.length === 1 ? { type, coordinates: parts[0] } : { type: `Multi${type}`, coordinates: parts };
}

function pairOf({ x, y }: Point): number[] {
  return [x, y];
}

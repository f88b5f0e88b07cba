import { type Scenario, usableSensors } from '@cordon/core';
import type { ScenarioVersion } from '@cordon/store';

const THUMBNAIL_SENSORS = 300;

type Figures = Pick<
  ScenarioVersion,
  | 'length'
  | 'width'
  | 'k'
  | 'mobileRadius'
  | 'minEnergy'
  | 'allowDirect'
  | 'sensorCount'
  | 'usableSensorCount'
  | 'mobileCount'
  | 'meanRadius'
  | 'thumbnail'
> &
  Pick<Scenario, 'frame'>;

/** A checked scenario, ready to be stored as a version. */
export interface Draft {
  readonly name?: string;
  readonly text: string;
  readonly figures: Figures;
}

export function draftOf(scenario: Scenario): Draft {
  const { name, belt, k, mobileRadius, minEnergy = null, allowDirect, frame, sensors, mobiles = [] } = scenario;
  const figures = {
    ...belt,
    k,
    mobileRadius,
    minEnergy,
    allowDirect,
    frame,
    sensorCount: sensors.length,
    usableSensorCount: usableSensors(scenario).length,
    mobileCount: mobiles.length,
    meanRadius: sensors.length > 0 ? sensors.reduce((sum, { radius }) => sum + radius, 0) / sensors.length : null,
    thumbnail: thumbnailOf(scenario),
  };
  return { name, text: JSON.stringify(scenario), figures };
}

function thumbnailOf({ sensors, belt }: Scenario): number[] {
  const count = Math.min(sensors.length, THUMBNAIL_SENSORS);
  // One from each stretch of the list, at a shifting place: an even stride could follow one row of a grid.
  const sample = Array.from({ length: count }, (_, index) => {
    const shift = count === sensors.length ? 0 : (index * Math.SQRT2) % 1;
    return sensors[Math.floor(((index + shift) * sensors.length) / count)];
  });
  return sample.flatMap(({ x, y }) => [Math.round((1000 * x) / belt.length), Math.round((1000 * y) / belt.width)]);
}

import { countOf, type Point, quote } from '@cordon/core';
import { ImportError, type ImportIssue } from '../import/issue.ts';
import type { ImportOptions } from '../import/options.ts';
import { flag } from '../import/wording.ts';
import { readInstead, swapColumns } from '../rows/positions.ts';
import type { Reading } from '../rows/reading.ts';
import type { DefinedBelt, OwnUnit } from './define-belt.ts';
import { placeInside, sampleOf } from './place.ts';
import type { Suggestion } from './suggest.ts';

const SAMPLE = 1000;

/** Says what is lacking, and offers a belt that fits. */
export function missingBelt(
  { table, options }: Reading,
  unit: OwnUnit,
  sensors: number,
  suggestion?: Suggestion,
): ImportIssue {
  const { from, to, length } = options;
  const alongAxes = unit !== 'degrees' && from === undefined && to === undefined;
  const needed: (keyof ImportOptions)[] = alongAxes && length !== undefined ? ['width'] : ['from', 'to', 'width'];
  const lacking = needed.filter((option) => options[option] === undefined);
  const message =
    unit === 'degrees' && length !== undefined
      ? `${table.name} is in degrees, so its belt is given by the two ends of its centre line, not by a length.`
      : lacking.length === 3
        ? `${table.name} does not say where the belt lies.`
        : `The belt lacks its ${lacking.map((option) => (option === 'from' ? 'start' : option === 'to' ? 'end' : option)).join(' and ')}.`;
  const end = unit === 'degrees' ? 'LAT,LON' : 'X,Y';
  const flags = lacking.map((option) => `--${option} ${option === 'width' ? 'METRES' : end}`).join(' ');
  const hint = `Add ${flags}${alongAxes && length === undefined ? ', or --length and --width for a belt that starts at 0,0' : ''}.`;
  if (!suggestion) return { message, hint, option: lacking[0] };
  const { holds, ...belt } = suggestion;
  const held =
    holds === sensors
      ? sensors === 1
        ? 'the sensor'
        : `all ${countOf(sensors, 'sensor')}`
      : `the ${countOf(holds, 'sensor')} nearest the middle`;
  return {
    message,
    hint: `${hint} This belt holds ${held}: ${flagsOf(suggestion)}`,
    option: lacking[0],
    choices: length === undefined ? [{ label: `A belt that holds ${held}`, options: belt }] : undefined,
  };
}

export function flagsOf({ from, to, width }: Suggestion): string {
  return `${flag('from', from)} ${flag('to', to)} ${flag('width', width)}`;
}

/** With no sensor in the belt: stops if a swap, or a lost minus sign, would put some there. */
export function refuseMirrored(reading: Reading, defined: DefinedBelt, points: readonly Point[]): void {
  const { table, options } = reading;
  const wouldHold = (change: (point: Point) => Point): boolean =>
    sampleOf(points, SAMPLE)
      .map(change)
      .some((point) => Math.abs(point.y) <= 90 && placeInside(defined, point));
  if (defined.frame?.kind !== 'geographic') return;
  const start = `No sensor of ${table.name} lies in the belt, but some would`;

  if (wouldHold(({ x, y }) => ({ x: y, y: x }))) {
    const [from, to] = [defined.frame.from, defined.frame.to].map(({ lat, lon }) => `${lon},${lat}`);
    const columns = swapColumns(reading);
    throw new ImportError({
      message: `${start} with latitude and longitude swapped, either in the belt's ends (${quote(options.from)} should have its latitude first) or in the file.`,
      hint: `For the ends, use ${flag('from', from)} ${flag('to', to)}. ${columns.hint.replace('If so', 'For the file')}`,
      option: 'from',
      choices: [
        { label: "Swap them in the belt's ends", options: { from, to } },
        { ...columns.choices[0], label: 'Swap them in the file' },
      ],
    });
  }
  const axis = wouldHold(({ x, y }) => ({ x: -x, y }))
    ? 'longitude'
    : wouldHold(({ x, y }) => ({ x, y: -y })) && 'latitude';
  if (!axis) return;
  const [side, letter] = axis === 'longitude' ? ['West', 'W'] : ['South', 'S'];
  const message = `${start} with the opposite sign of ${axis}. ${side} is negative: correct the belt's ends, or end the column's header with (${letter}).`;
  throw new ImportError({ message, option: 'from' });
}

/** Degrees under the headers X and Y make a belt of centimetres, which any one mobile would close. */
export function doubtPlane(reading: Reading, points: readonly Point[], radius: number, defined?: DefinedBelt): void {
  const { table, columns, options } = reading;
  const { x, y } = columns;
  const chosen = options.columns?.x !== undefined && options.columns.x !== 'none';
  if (x === undefined || y === undefined || chosen || table.format === 'scenario') return;
  const sample = sampleOf(points, SAMPLE);
  const fine = (value: number): boolean => /\.\d\d/.test(String(value));
  const fits = (lat: 'x' | 'y'): boolean =>
    sample.every((point) => Math.abs(point[lat]) <= 90 && Math.abs(point[lat === 'x' ? 'y' : 'x']) <= 360);
  const huddled = sample.every((point) => Math.hypot(point.x - sample[0].x, point.y - sample[0].y) < radius / 10);
  if (
    sample.length < 2 ||
    !huddled ||
    !sample.some((point) => fine(point.x) && fine(point.y)) ||
    !(fits('x') || fits('y'))
  )
    return;

  // A GIS writes the longitude as X. People who write no header start with the latitude.
  const latitudeIsX = fits('x') && (table.headerless || !fits('y'));
  const degrees = readInstead(reading, 'They are degrees', latitudeIsX ? { lat: x, lon: y } : { lat: y, lon: x });
  const metres = readInstead(reading, 'They are metres', { x, y });
  const doubt = new ImportError({
    message: `${table.name}: ${quote(table.headers[x])} and ${quote(table.headers[y])} look like degrees. As metres, they put all the sensors within a tenth of a radius.`,
    hint: `${degrees.hint.replace('If so', 'For degrees')}. ${metres.hint.replace('If so', 'For metres')}`,
    option: 'columns',
    choices: [...degrees.choices, ...metres.choices],
  });
  if (!defined || defined.belt.length < radius) throw doubt;
  reading.remarks.warnings.push(doubt.message);
}

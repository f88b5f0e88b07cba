import { type Belt, formatCount, type Frame, type Point, quote } from '@cordon/core';
import { parseAngle } from '../cells/angle.ts';
import { parseNumber } from '../cells/number.ts';
import { type LengthUnit, METRES_IN, scale } from '../cells/units.ts';
import { type BeltFrame, centredFrame } from '../frame/belt-frame.ts';
import { longitudeNear, LONGEST_BELT, widestBelt } from '../frame/sphere.ts';
import { ImportError } from '../import/issue.ts';
import type { ImportOptions } from '../import/options.ts';
import { flag } from '../import/wording.ts';

/** What a file's positions are measured in. */
export type OwnUnit = 'degrees' | LengthUnit;

export interface DefinedBelt {
  readonly belt: Belt;
  /** What the scenario keeps. Absent when the belt lies along the file's own axes. */
  readonly frame?: Frame;
  readonly projection: BeltFrame;
}

/** Undefined while the options give too little. */
export async function defineBelt(
  { from, to, length, width }: ImportOptions,
  unit: OwnUnit,
): Promise<DefinedBelt | undefined> {
  const [start, end] = (['from', 'to'] as const).map((option) => {
    const text = option === 'from' ? from : to;
    return text === undefined ? undefined : parseEnd(option, text, unit);
  });
  if (width === undefined) return undefined;
  if (start && end) {
    if (length !== undefined) {
      throw new ImportError({
        message: "The belt's length follows from its two ends, so it cannot be given too.",
        hint: 'Leave out --length, or --from and --to.',
        option: 'length',
      });
    }
    return beltBetween(start, end, width, unit);
  }
  if (start || end || length === undefined || unit === 'degrees') return undefined;
  const factor = METRES_IN[unit];
  const projection: BeltFrame = {
    degrees: false,
    toOwn: ({ x, y }) => ({ x: x / factor, y: y / factor }),
    toBelt: ({ x, y }) => ({ x: scale(x, factor), y: scale(y, factor) }),
  };
  return { belt: { length, width }, projection };
}

export function frameBetween(from: Point, to: Point, unit: OwnUnit): Frame {
  if (unit === 'degrees')
    return { kind: 'geographic', from: { lat: from.y, lon: from.x }, to: { lat: to.y, lon: to.x } };
  return unit === 'm' ? { kind: 'plane', from, to } : { kind: 'plane', from, to, unit };
}

async function beltBetween(from: Point, to: Point, width: number, unit: OwnUnit): Promise<DefinedBelt> {
  const frame = frameBetween(from, to, unit);
  const projection = await centredFrame(frame, width);
  const { length } = projection;
  if (!(length > 0))
    throw new ImportError({
      message: "The belt's two ends are the same point. Move one to where the belt should end.",
      option: 'to',
    });
  if (unit === 'degrees') {
    const inKilometres = (metres: number): string => `${formatCount(Math.floor(metres / 1000))} km`;
    const cause = 'to be laid flat with distances true to 0.1%';
    if (length > LONGEST_BELT) {
      throw new ImportError({
        message: `A belt of ${inKilometres(length)} is too long ${cause}. Check its ends, or split it into sections of at most ${inKilometres(LONGEST_BELT)}.`,
        option: 'to',
      });
    }
    if (width > widestBelt(length)) {
      throw new ImportError({
        message: `A belt ${inKilometres(width)} wide is too wide ${cause}. At this length, keep the width to ${inKilometres(widestBelt(length))}. It is given in metres.`,
        option: 'width',
      });
    }
  }
  return { belt: { length, width }, frame, projection };
}

function parseEnd(option: 'from' | 'to', text: string, unit: OwnUnit): Point {
  const refuse = (cause: string, hint?: string): ImportError =>
    new ImportError({
      message: `The belt's ${option === 'from' ? 'start' : 'end'} ${quote(text)} ${cause}`,
      hint,
      option,
    });
  const bare = text.trim().replace(/^\((.*)\)$/, '$1');
  const parts = [/;/, /, /, /,/, /(?<=[NS]) /i, / +/]
    .map((separator) => bare.split(separator).map((part) => part.trim()))
    .find(({ length }) => length === 2);

  if (unit !== 'degrees') {
    const [x, y] = (parts ?? [])
      .map(parseNumber)
      .map((written) => (written && !written.unit ? (written.point ?? written.comma) : undefined));
    if (x === undefined || y === undefined || Math.hypot(x, y) > 1e11)
      throw refuse('is not x,y as in the file. Write two numbers, such as 0,12.5.');
    return { x, y };
  }
  const angles = (parts ?? []).map(parseAngle);
  const [lat, lon] = angles[0]?.axis === 'lon' || angles[1]?.axis === 'lat' ? angles.toReversed() : angles;
  if (!lat || !lon || lat.axis === 'lon' || lon.axis === 'lat')
    throw refuse('is not latitude,longitude. Write it as 44.485,-63.535.');
  if (Math.abs(lat.degrees) <= 90 && Math.abs(lon.degrees) <= 360) {
    return { x: Math.abs(lon.degrees) > 180 ? longitudeNear(lon.degrees, 0) : lon.degrees, y: lat.degrees };
  }
  if (Math.abs(lat.degrees) <= 360 && Math.abs(lon.degrees) <= 90) {
    throw refuse(
      'has a latitude beyond 90°, so its two numbers may be swapped. Latitude comes first.',
      `Try ${flag(option, `${lon.degrees},${lat.degrees}`)}`,
    );
  }
  throw refuse("is not in degrees, as the file's positions are. Write latitude,longitude, such as 44.485,-63.535.");
}

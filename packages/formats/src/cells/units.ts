import type { Frame } from '@cordon/core';
import { fold } from './cell.ts';

export type LengthUnit = 'm' | NonNullable<Extract<Frame, { kind: 'plane' }>['unit']>;

export const METRES_IN: Record<LengthUnit, number> = {
  m: 1,
  km: 1000,
  cm: 0.01,
  mm: 0.001,
  ft: 0.3048,
  yd: 0.9144,
  mi: 1609.344,
  nmi: 1852,
};

const SPELLINGS: [LengthUnit, RegExp][] = [
  ['m', /^(?:m|met(?:er|re|ro)[sn]?|м)$/],
  ['km', /^(?:kms?|kilomet(?:er|re|ro)s?|км)$/],
  ['cm', /^(?:cm|centimet(?:er|re)s?)$/],
  ['mm', /^(?:mm|millimet(?:er|re)s?)$/],
  ['ft', /^(?:ft|foot|feet)$/],
  ['yd', /^(?:yds?|yards?)$/],
  ['mi', /^(?:mi|miles?)$/],
  ['nmi', /^(?:nmi?|nauticalmiles?)$/],
];

const PERCENT = /^(?:%|pct|perc|percent|percentage|prozent)$/;
const DEGREES = /^(?:decimal|dec)?(?:°|deg|degs|degrees?|grad|dd|dms)(?:[nsew]|north|south|east|west)?$/;
const ENERGY = /^(?:[km]?j|[km]?wh|m?ah|m?v|volts?|joules?)$/;
const NO_UNIT = /^(?:units?|text|string|date|utc|wgs84|fraction|[dmy/-]{6,10})$/;

function keyOf(unit: string): string {
  return fold(unit)
    .replace(/^\W*in /, '')
    .replace(/[\s_.()[\]]/g, '');
}

export function lengthUnitOf(unit: string): LengthUnit | undefined {
  const key = keyOf(unit);
  return SPELLINGS.find(([, spelling]) => spelling.test(key))?.[0];
}

export function isPercent(unit: string): boolean {
  return PERCENT.test(keyOf(unit));
}

export function isDegrees(unit: string): boolean {
  return DEGREES.test(keyOf(unit));
}

export function isEnergyUnit(unit: string): boolean {
  return ENERGY.test(keyOf(unit));
}

/** Whether a row of units might hold this. */
export function isUnit(unit: string): boolean {
  const key = keyOf(unit);
  return lengthUnitOf(key) !== undefined || [PERCENT, DEGREES, ENERGY, NO_UNIT].some((pattern) => pattern.test(key));
}

/** Without the error of the last bit, so that 0.0215 km is exactly 21.5 m and tangent discs still touch. */
export function scale(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

import { type Certificate, quote, type Sensor, type Solution } from '@cordon/core';
import { FalsePlan } from './false-plan.ts';

/** The sensors that a solver's answer names. The answer may be anything at all. */
export function chainsOf(solution: unknown, sensors: readonly Sensor[], k: number): Sensor[][] {
  const barriers: unknown = (solution as Partial<Solution> | null | undefined)?.barriers;
  if (!Array.isArray(barriers))
    throw new FalsePlan(`solve must return { barriers: [[…], …] }, but returned ${quote(solution)}.`);
  if (barriers.length !== k) throw new FalsePlan(`barriers: there are ${barriers.length}, but k is ${k}.`);

  return Array.from(barriers, (chain: unknown, barrier) => {
    if (!isList(chain))
      throw new FalsePlan(`barriers[${barrier}]: it must be a list of indices, but is ${quote(chain)}.`);
    return Array.from(chain, (index, step) => {
      const sensor = Number.isInteger(index) ? sensors[index] : undefined;
      if (sensor) return sensor;
      throw new FalsePlan(
        `barriers[${barrier}][${step}]: ${quote(index)} is not an index into a graph of size ${sensors.length}.`,
      );
    });
  });
}

export function certificateOf({ certificate }: Solution): Certificate | undefined {
  if (!certificate || (isList(certificate.enter) && isList(certificate.leave))) return certificate ?? undefined;
  throw new FalsePlan('certificate: it must hold barrierCost, and the lists enter and leave.');
}

function isList(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

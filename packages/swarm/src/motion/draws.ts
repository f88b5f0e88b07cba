import type { Random } from '@cordon/core';

// A move needs four random numbers per priority, and drawing each from the run's generator would be much of its
// time. So one draw opens a stream for a whole agent. A stream has no state, and its numbers do not wait for each other.

export function openStream(random: Random): number {
  return (random() * 2 ** 32) | 0;
}

/** A stream's number at `index`, uniform in [0, 1). This is SplitMix's method: a counter through a mixing function. */
export function drawAt(stream: number, index: number): number {
  let bits = (stream + Math.imul(index, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits >>> 1) / 2 ** 31;
}

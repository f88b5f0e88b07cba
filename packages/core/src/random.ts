import * as z from 'zod';

/** Uniform in [0, 1). */
export type Random = () => number;

/** Seeds fit a GraphQL `Int` and a Postgres `integer`. */
export const seedSchema = z
  .int()
  .min(0)
  .max(2 ** 31 - 1);

/** The sfc32 generator. It is written out because it runs in the solvers' inner loops. */
export function createRandom(seed: number): Random {
  const state = Int32Array.of(scramble(seed), scramble(seed ^ 0x5bd1e995), scramble(~seed), 1);
  const random = (): number => {
    const b = state[1];
    const c = state[2];
    const output = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return (output >>> 0) / 2 ** 32;
  };
  for (let warmUp = 0; warmUp < 12; warmUp++) random();
  return random;
}

/** The seed of one repeat (0, 1, …). Every solver gets the same one, whichever thread or machine runs it. */
export function deriveSeed(masterSeed: number, repeat: number): number {
  // An odd stride visits every 31-bit value once, so two repeats never share a seed.
  return (scramble(masterSeed) + Math.imul(repeat, 0x9e3779b1)) & 0x7fffffff;
}

/** MurmurHash3's finaliser: neighbouring inputs give unrelated outputs. */
function scramble(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

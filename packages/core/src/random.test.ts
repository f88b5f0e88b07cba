import { expect, test } from 'vitest';
import { createRandom, deriveSeed } from './random.ts';

function chiSquared(draws) {
  const bins = Array.from({ length: 20 }, () => 0);
  for (const draw of draws) bins[Math.floor(draw * 20)]++;
  const expected = draws.length / 20;
  return bins.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
}

// The 99.9th percentile with 19 degrees of freedom.
const CRITICAL = 43.8;

test('one stream is uniform', () => {
  expect(chiSquared(Array.from({ length: 20_000 }, createRandom(1)))).toBeLessThan(CRITICAL);
});

test('the first draws of neighbouring seeds are uniform too', () => {
  expect(chiSquared(Array.from({ length: 20_000 }, (_, seed) => createRandom(seed)()))).toBeLessThan(CRITICAL);
});

test('streams and derived seeds never change, since published runs depend on them', () => {
  expect([createRandom(1)(), deriveSeed(1, 0), deriveSeed(1, 1)]).toMatchInlineSnapshot(`
    [
      0.3677082653157413,
      379648363,
      886600476,
    ]
  `);
});

test('repeats get distinct seeds that fit 31 bits', () => {
  const seeds = Array.from({ length: 100_000 }, (_, repeat) => deriveSeed(7, repeat));
  expect(new Set(seeds).size).toBe(seeds.length);
  expect(seeds.every((seed) => seed >= 0 && seed < 2 ** 31)).toBe(true);
});

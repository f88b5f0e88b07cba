import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solverColour } from './palette.ts';

const [light, dark] = readFileSync(new URL('tokens.css', import.meta.url), 'utf8')
  .split("[data-theme='dark']")
  .map((css) => Object.fromEntries([...css.matchAll(/--([\w-]+): (#\w{6})/g)].map(([, token, hex]) => [token, hex])));

function luminance(hex: string) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(Object.entries({ light, dark }))("text has WCAG's contrast on every ground in the %s theme", (_, tokens) => {
  const tones = ['accent', 'good', 'warn', 'bad'];
  const pairs = [
    ...['ink', 'muted', ...tones].flatMap((text) => ['page', 'surface', 'sunken'].map((ground) => [text, ground])),
    ...tones.flatMap((tone) => ['ink', 'muted', tone].map((text) => [text, `${tone}-soft`])),
    ['on-accent', 'accent'],
    ['on-accent', 'bad'],
  ];
  const tooFaint = pairs.filter((pair) => {
    const [first, second] = pair.map((token) => luminance(tokens[token]) + 0.05);
    return Math.max(first / second, second / first) < 4.5;
  });
  expect(tooFaint).toEqual([]);
});

test('each built-in solver has a colour of its own, which no plugin takes', () => {
  const builtIn = new Set(['exact', 'pgsa', 'gsa', 'greedy', 'random', 'rsmn-ilp'].map(solverColour));
  const plugins = Array.from({ length: 50 }, (_, index) => solverColour(`plugin-${index}`));
  expect(builtIn.size).toBe(6);
  expect(plugins.filter((colour) => builtIn.has(colour))).toEqual([]);
  for (const colour of [...builtIn, ...plugins]) expect(dark).toHaveProperty([colour.slice('var(--'.length, -1)]);
});

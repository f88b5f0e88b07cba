import { expect, test } from 'vitest';
import { fileName } from '@/download/save-file.ts';
import { countOf, formatBrief, formatDuration, formatMetres, formatNumber, formatPercent } from './numbers.ts';
import { formatRelative } from './times.ts';

test('numbers keep their whole part, and a missing one is never zero', () => {
  expect([0.012_34, 12.34, 12_345.6, 0, null].map(formatBrief)).toEqual(['0.0123', '12.3', '12,346', '0', '–']);
  expect([formatNumber(-0.001, 1), formatPercent(0.042), formatPercent(undefined)]).toEqual(['0.0', '4.2%', '–']);
  expect([countOf(1, 'mobile'), countOf(1200, 'mobile')]).toEqual(['1 mobile', '1,200 mobiles']);
  expect([9400, 48_200].map(formatMetres)).toEqual(['9,400 m', '48.2 km']);
});

test.each([
  [0.4213, '0.42 ms'],
  [999.4, '999 ms'],
  [999.6, '1 s'],
  [59_960, '1 min 0 s'],
  [125_000, '2 min 5 s'],
  [3_599_700, '1 h 0 min'],
])('%d ms reads as %s', (ms, words) => {
  expect(formatDuration(ms)).toBe(words);
});

test.each([
  [-30, 'just now'],
  [-300, '5 minutes ago'],
  [-3590, '1 hour ago'],
  [7 * 86_400 - 5, 'in 7 days'],
])('%d seconds from now reads as %s', (seconds, words) => {
  expect(formatRelative(new Date(seconds * 1000).toISOString(), 0)).toBe(words);
});

test('any title gives a plain file name, in its own script', () => {
  const titles = ['North fence (v2)', '../Øresund: 東', '???'];
  expect(titles.map((title) => fileName(title, 'csv'))).toEqual(['north-fence-v2.csv', 'øresund-東.csv', 'cordon.csv']);
});

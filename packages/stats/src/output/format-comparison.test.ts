import { marked } from 'marked';
import Papa from 'papaparse';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { runsAcross, runsOf, times } from '../fixtures/runs.ts';
import { compareRuns, formatComparison } from '../index.ts';

const print = (runs, format) => formatComparison(compareRuns(runs), format);
const named = (text) => [
  ...runsOf(text, [10, 'failed'], { scenario: { name: text }, reason: text }),
  ...runsOf('other', [11], { scenario: { name: text } }),
];

const search = { evaluations: 25_000, iterations: 500, bestIteration: 120, solveMs: 640 };
const guided = { ...search, solver: { params: { decoder: 'guided' } } };
const covered = { scenario: { id: 'Covered' }, lowerBound: 0 };
const study = [
  ...runsOf('pgsa', [10, 10, 11, 10, 10], guided),
  ...runsOf('matlab', [12, 13, 12, 14, 'failed'], { selfReported: true, reason: 'It ran out of memory.' }),
  ...runsOf('pgsa', [0, 1], { ...guided, ...covered }),
  ...runsOf('matlab', ['declined', 'cancelled'], covered),
];

test.each([
  ['table', 'txt'],
  ['markdown', 'md'],
  ['latex', 'tex'],
  ['csv', 'csv'],
])('the %s of a small study', async (format, extension) => {
  await expect(print(study, format)).toMatchFileSnapshot(`../fixtures/small-study.${extension}`);
});

test.each(['table', 'markdown', 'latex'])('each of the four tables of the %s names the decoder', (format) => {
  expect(print(study, format).match(/Decoder: guided for pgsa\./g)).toHaveLength(4);
});

describe('the terminal table', () => {
  test('fits 100 columns with long and wide names, cutting nothing', () => {
    const name = `${'柵'.repeat(70)}end`;
    const text = print(
      [...runsOf(name, [10], { ...search, scenario: { name } }), ...runsOf('b', [11, 'failed'], search)],
      'table',
    );
    expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(100);
    expect(text.replace(/\s/g, '')).toContain(`${name}11010`);
  });

  test('lines up figures after wide characters', () => {
    const lines = print([...runsOf('柵柵', [10]), ...runsOf('abcd', [10])], 'table').split('\n');
    const rows = lines.filter((line) => line.endsWith('5.00 ms'));
    expect(rows.map((line) => stringWidth(line))).toEqual([lines[2].length, lines[2].length]);
  });

  test('passes on no control characters', () => {
    expect(print(named('a\u001B[2J\r\u009Bb\u202Ec'), 'table').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
  });

  test('points elsewhere for a long list of tests', () => {
    const text = print(runsAcross({ a: times(31, 10), b: times(31, 11) }), 'table');
    expect(text).toContain('The 31 tests on single scenarios are in the JSON');
    expect(text).not.toContain('A12');
  });
});

describe('CSV', () => {
  const read = (runs) => Papa.parse(print(runs, 'csv'), { header: true, skipEmptyLines: true }).data;

  test('keeps commas and quotes within their field', () => {
    expect(read(named('North, "old"'))[0]).toMatchObject({
      scenario: 'North, "old"',
      reasons: 'North, "old"',
      best: '10',
    });
  });

  test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1'])('does not let %j open a formula', (text) => {
    const [{ scenario, solver, solverId, reasons }] = read(named(text));
    expect([scenario, solver, solverId, reasons].map((field) => field[0])).toEqual(times(4, "'"));
  });
});

describe('Markdown', () => {
  test.each([
    'a|b',
    '<b>x</b>',
    '[x](y)',
    '*x* _y_ `z` ~~w~~',
    '1. x',
    '- x',
    '# x',
    'a\\|b',
    'https://example.org',
    'me@example.org',
  ])('renders %j as text', (text) => {
    const tags = (name) => marked.parse(print(named(name), 'markdown')).match(/<[^>]+>/g);
    expect(tags(text)).toEqual(tags('plain'));
  });
});

describe('LaTeX', () => {
  test('escapes every character that means something', () => {
    expect(print(named('[a]_b & 5% #$ {\\x} ~^ <|> --\n*'), 'latex')).toContain(
      String.raw`{[}a{]}\_b \& 5\% \#\$ \{\textbackslash{}x\} \textasciitilde{}\textasciicircum{} \textless{}\textbar{}\textgreater{} {-}- {*} & 2 &`,
    );
  });

  test('continues a long table in further floats, losing no row', () => {
    const text = print(runsAcross({ a: times(30, 10), b: times(30, 11) }), 'latex');
    expect(text.match(/\\caption\{Mobiles needed \(continued\)\}/g)).toHaveLength(2);
    expect(text.match(/^b & 1 & 11 /gm)).toHaveLength(30);
  });
});

import { formatCount } from '@cordon/core';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { sum } from '../methods/descriptive.ts';
import type { Comparison } from '../model/comparison.ts';
import type { Row, Table } from '../report/table.ts';
import { tablesOf } from '../report/tables.ts';
import { oneLine } from './one-line.ts';

const WIDTH = 100;
const INDENT = '  ';
const MOST_SCENARIO_TESTS = 30;

interface Layout {
  readonly columns: Table['columns'];
  readonly widths: readonly number[];
  readonly gutter: string;
}

/** The verdict comes last, where a terminal leaves the reader. */
export function formatTerminal(comparison: Comparison): string {
  const { scenarios, scenarioTests } = comparison;
  const tooMany = scenarios.length > 1 && scenarioTests.length > MOST_SCENARIO_TESTS;
  const pointer = `The ${formatCount(scenarioTests.length)} tests on single scenarios are in the JSON, Markdown and LaTeX outputs.`;
  const blocks = [
    ...tablesOf(tooMany ? { ...comparison, scenarioTests: [] } : comparison).map(drawTable),
    [...comparison.notes, ...(tooMany ? [pointer] : [])].flatMap((note) => wrap(note, '- ')),
    wrap(comparison.verdict),
  ].filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function drawTable({ title, columns, sections, notes }: Table): string[] {
  const header = { cells: columns.map((column) => column.header), remark: '' };
  const layout = fit(columns, [header, ...sections.flatMap(({ rows }) => rows)]);
  const rule = '─'.repeat(INDENT.length + sum(layout.widths) + layout.gutter.length * (columns.length - 1));
  return [
    title,
    ...drawRow(header, layout),
    rule,
    ...sections.flatMap(({ heading, rows }) => [
      ...(heading === null ? [] : wrap(heading)),
      ...rows.flatMap((row) => drawRow(row, layout)),
    ]),
    rule,
    ...notes.flatMap((note) => wrap(note)),
  ];
}

/** Figures are never cut. When room is short the gutters narrow, and failing that, long names get a line of their own. */
function fit(columns: Table['columns'], rows: readonly Row[]): Layout {
  const [names, ...figures] = columns.map((_, column) =>
    rows.reduce((widest, { cells }) => Math.max(widest, stringWidth(oneLine(cells[column]))), 0),
  );
  const roomWith = (gutter: string): number => WIDTH - INDENT.length - sum(figures) - gutter.length * figures.length;
  const gutter = names <= roomWith('  ') ? '  ' : ' ';
  return {
    columns,
    gutter,
    widths: [Math.max(columns[0].header.length, Math.min(names, roomWith(gutter))), ...figures],
  };
}

function drawRow({ cells, remark }: Row, { columns, widths, gutter }: Layout): string[] {
  const [name, ...figures] = cells.map(oneLine);
  const nameFits = stringWidth(name) <= widths[0];
  const padded = [nameFits ? name : '', ...figures].map((cell, column) => {
    const padding = ' '.repeat(widths[column] - stringWidth(cell));
    return columns[column].align === 'left' ? cell + padding : padding + cell;
  });
  const line = INDENT + padded.join(gutter);
  const lines = nameFits ? [] : wrap(name, INDENT);
  if (remark === '') return [...lines, line.trimEnd()];

  // A remark takes the place of a row's figures if it has none. Beside them, it must not be read as one of them.
  const hasFigures = figures.slice(1).some((figure) => figure !== '');
  const remarked = `${hasFigures ? line : line.trimEnd()}  ${remark}`;
  return [...lines, ...(stringWidth(remarked) <= WIDTH ? [remarked] : [line.trimEnd(), `${INDENT}└ ${remark}`])];
}

function wrap(text: string, lead = ''): string[] {
  return wrapAnsi(oneLine(text), WIDTH - lead.length, { hard: true })
    .split('\n')
    .map((line, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + line);
}

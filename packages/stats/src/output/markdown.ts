import type { Comparison } from '../model/comparison.ts';
import { type Table, withRemarkColumn } from '../report/table.ts';
import { tablesOf } from '../report/tables.ts';
import { oneLine } from './one-line.ts';

export function formatMarkdown(comparison: Comparison): string {
  const blocks = [
    `**Verdict:** ${escapeMarkdown(comparison.verdict)}`,
    writeList(comparison.notes),
    ...tablesOf(comparison).map(withRemarkColumn).flatMap(writeTable),
  ];
  return `${blocks.filter((block) => block !== '').join('\n\n')}\n`;
}

function writeTable({ title, columns, sections, notes }: Table): string[] {
  const lines = [
    writeRow(columns.map(({ header }) => header)),
    writeRow(columns.map(({ align }) => (align === 'left' ? ':--' : '--:'))),
    ...sections.flatMap(({ heading, rows }) => [
      ...(heading === null ? [] : [writeRow(columns.map((_, column) => (column === 0 ? bold(heading) : '')))]),
      ...rows.map(({ cells }) => writeRow(cells.map(escapeMarkdown))),
    ]),
  ];
  return [`## ${title}`, lines.join('\n'), writeList(notes)];
}

function writeRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** An item that opened with `-`, `+` or `1.` would start a list of its own. */
function writeList(items: readonly string[]): string {
  return items.map((item) => `- ${escapeMarkdown(item).replace(/^(\d*)([-+.)])/, '$1\\$2')}`).join('\n');
}

function bold(text: string): string {
  return `**${escapeMarkdown(text)}**`;
}

function escapeMarkdown(text: string): string {
  return oneLine(text)
    .trim()
    .replace(/[\\`*_[\]<>|~&#$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

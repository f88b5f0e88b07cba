import type { Comparison } from '../model/comparison.ts';
import { formatCsv } from './csv.ts';
import { formatLatex } from './latex.ts';
import { formatMarkdown } from './markdown.ts';
import { formatTerminal } from './terminal.ts';

export const COMPARISON_FORMATS = ['table', 'json', 'csv', 'markdown', 'latex'] as const;

export type ComparisonFormat = (typeof COMPARISON_FORMATS)[number];

const WRITERS: Record<ComparisonFormat, (comparison: Comparison) => string> = {
  table: formatTerminal,
  json: (comparison) => `${JSON.stringify(comparison, null, 2)}\n`,
  csv: formatCsv,
  markdown: formatMarkdown,
  latex: formatLatex,
};

/** The whole text, ending in a newline. */
export function formatComparison(comparison: Comparison, format: ComparisonFormat): string {
  return WRITERS[format](comparison);
}

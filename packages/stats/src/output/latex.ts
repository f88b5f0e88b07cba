import type { Comparison } from '../model/comparison.ts';
import { type Section, type Table, withRemarkColumn } from '../report/table.ts';
import { tablesOf } from '../report/tables.ts';
import { oneLine } from './one-line.ts';

/** A float cannot break across pages, so a long table continues in further floats. */
const LINES_PER_FLOAT = 40;

/** Defined within each float, so that one can be copied alone, and still compiles without graphicx. */
const DEFINE_FIT = String.raw`\ifdefined\resizebox\def\fit{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}}\else\let\fit\mbox\fi`;

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '`': '\\textasciigrave{}',
  '"': '\\texttt{\\char34}',
};

export function formatLatex(comparison: Comparison): string {
  const blocks = [
    '% Needs \\usepackage{booktabs}. With \\usepackage{graphicx}, wide tables shrink to fit.',
    ...[comparison.verdict, ...comparison.notes].map(escapeLatex),
    ...tablesOf(comparison).map(withRemarkColumn).flatMap(writeFloats),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function writeFloats({ title, columns, sections, notes }: Table): string[] {
  return paginate(sections).map((page, index) =>
    [
      '\\begin{table}[htbp]',
      '\\centering',
      `\\caption{${title}${index > 0 ? ' (continued)' : ''}}`,
      '\\footnotesize',
      '\\setlength{\\tabcolsep}{3pt}',
      DEFINE_FIT,
      '\\fit{%',
      `\\begin{tabular}{${columns.map(({ align }) => align[0]).join('')}}`,
      '\\toprule',
      writeRow(columns.map(({ header }) => header)),
      ...page.flatMap(({ heading, rows }) => [
        '\\midrule',
        ...(heading === null ? [] : [`\\multicolumn{${columns.length}}{l}{\\textit{${escapeLatex(heading)}}} \\\\`]),
        ...rows.map(({ cells }) => writeRow(cells)),
      ]),
      '\\bottomrule',
      '\\end{tabular}}',
      ...(notes.length > 0 ? [`\\par\\smallskip\\raggedright ${notes.map(escapeLatex).join(' ')}`] : []),
      '\\end{table}',
    ].join('\n'),
  );
}

/** A section is split only when it is longer than a whole float. */
function paginate(sections: readonly Section[]): Section[][] {
  const pages: Section[][] = [];
  let room = 0;
  for (const { heading, rows } of sections) {
    for (let start = 0; start < rows.length; start += LINES_PER_FLOAT - 1) {
      const part = rows.slice(start, start + LINES_PER_FLOAT - 1);
      if (part.length >= room) {
        pages.push([]);
        room = LINES_PER_FLOAT;
      }
      pages[pages.length - 1].push({ heading, rows: part });
      room -= part.length + 1;
    }
  }
  return pages;
}

function writeRow(cells: readonly string[]): string {
  return `${cells.map(escapeLatex).join(' & ')} \\\\`;
}

/** Braces keep `[` and `*` from being read as options of the line break before them, and `--` from becoming a dash. */
function escapeLatex(text: string): string {
  return oneLine(text).replace(/[\\~^<>|`"&%$#_{}[\]*]|-(?=-)/g, (character) =>
    '[]*-'.includes(character) ? `{${character}}` : (COMMANDS[character] ?? `\\${character}`),
  );
}

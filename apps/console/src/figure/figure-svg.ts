import { SVG_FONT, svgElement, svgText } from '@/download/svg.ts';
import { inLightTheme, resolveColours } from '@/theme/palette.ts';
import type { LegendEntry } from './legend.ts';

const MARGIN = 12;
const LINE_HEIGHT = 18;
const LETTER_WIDTH = 6.4;

function drawLegend(legend: readonly LegendEntry[], width: number): { keys: SVGElement[]; height: number } {
  let [x, y] = [0, 0];
  const keys = legend.map(({ label, colour, dash }) => {
    const keyWidth = 40 + label.length * LETTER_WIDTH;
    if (x > 0 && x + keyWidth > width) [x, y] = [0, y + LINE_HEIGHT];
    const key = svgElement(
      'g',
      { transform: `translate(${MARGIN + x} ${MARGIN + y})` },
      dash
        ? svgElement('path', { d: 'M0 5h20', stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash })
        : svgElement('circle', { cx: 15, cy: 5, r: 5, fill: colour }),
      svgElement('text', { x: 26, y: 9, fill: 'currentColor' }, label),
    );
    x += keyWidth;
    return key;
  });
  return { keys, height: legend.length === 0 ? 0 : y + LINE_HEIGHT + 4 };
}

/** A chart and its legend as a file that stands alone. It is bound for a paper, so it is dark on white. */
export function figureSvg(chart: SVGSVGElement, title: string, legend: readonly LegendEntry[]): string {
  const { keys, height: legendHeight } = drawLegend(legend, chart.width.baseVal.value);
  const width = chart.width.baseVal.value + 2 * MARGIN;
  const height = chart.height.baseVal.value + legendHeight + 2 * MARGIN;

  const copy = chart.cloneNode(true) as SVGSVGElement;
  for (const screenOnly of copy.querySelectorAll('style, [aria-label="tip"]')) screenOnly.remove();
  const root = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': SVG_FONT, 'font-size': 11, color: 'var(--ink)' },
    svgElement('title', {}, title),
    svgElement('rect', { width, height, fill: 'var(--surface)' }),
    ...keys,
    svgElement(
      'g',
      { transform: `translate(${MARGIN} ${MARGIN + legendHeight})`, fill: 'currentColor', 'text-anchor': 'middle' },
      ...copy.childNodes,
    ),
  );
  inLightTheme(() => {
    for (const element of [root, ...root.querySelectorAll('*')]) {
      for (const attribute of element.attributes) {
        if (!attribute.value.includes('var(')) continue;
        attribute.value = resolveColours(attribute.value.replaceAll('--plot-background', '--surface'));
      }
    }
  });
  return svgText(root);
}

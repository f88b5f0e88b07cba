import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Contender } from './experiments.ts';

export interface Series {
  readonly contender: Contender;
  /** `low` and `high` bound a band about the line. */
  readonly points: readonly { x: number; y: number; low?: number; high?: number }[];
}

interface Chart {
  readonly title: string;
  readonly series: readonly Series[];
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
  /** Each value holds until the next, as the best so far does. */
  readonly steps?: boolean;
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS: Record<string, string> = {
  pgsa: '#0072b2',
  gsa: '#d55e00',
  random: '#009e73',
  greedy: '#e69f00',
  'rsmn-ilp': '#cc79a7',
  exact: '#222222',
};

const SWATCH: Plot.VectorShapeImplementation = {
  draw(path) {
    path.moveTo(0, 0);
    path.lineTo(28, 0);
  },
};

/** A solver has one colour everywhere, and its line is dashed where it follows the paper. */
function strokeOf(contender: Contender): Plot.MarkOptions {
  const [solver, variant] = contender.split('/');
  return { stroke: COLOURS[solver], strokeWidth: 2, strokeDasharray: variant === 'paper' ? '6 4' : undefined };
}

/** An SVG file. It has its own white ground, so that it reads the same on a dark page. */
export function lineChart({ title, series, x, y, steps }: Chart): string {
  const curve = steps ? 'step-after' : 'linear';
  const plot = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 760,
    height: 380,
    marginTop: 48,
    marginRight: 170,
    marginBottom: 48,
    marginLeft: 86,
    ariaLabel: title,
    x: { labelAnchor: 'center', labelArrow: 'none', ...x },
    y: { grid: true, nice: true, labelAnchor: 'center', labelArrow: 'none', labelOffset: 76, ...y },
    marks: [
      Plot.text([title], { frameAnchor: 'top-left', dx: -76, dy: -38, fontSize: 15, fontWeight: 600 }),
      series.map(({ contender, points }) =>
        steps
          ? Plot.areaY(points, {
              x: 'x',
              y1: 'low',
              y2: 'high',
              curve,
              fill: strokeOf(contender).stroke,
              fillOpacity: 0.15,
            })
          : null,
      ),
      series.map(({ contender, points }) =>
        Plot.line(points, { x: 'x', y: 'y', curve, marker: steps ? null : 'dot', ...strokeOf(contender) }),
      ),
      series.map(({ contender }, index) => legendEntry(contender, 10 + 22 * index)),
    ],
  });
  plot.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  // Plot's own `style` option assigns to a property that linkedom only lets one read.
  plot.setAttribute('style', 'background: white; color: #222; font-size: 13px');
  return `${plot.outerHTML}\n`;
}

/** Plot's own legends are HTML, which an SVG file cannot hold. */
function legendEntry(contender: Contender, dy: number): Plot.Markish {
  const place = { frameAnchor: 'top-right', dy } as const;
  return [
    Plot.vector([0], { ...place, dx: 16, anchor: 'start', shape: SWATCH, ...strokeOf(contender) }),
    Plot.text([contender], { ...place, dx: 52, textAnchor: 'start', lineAnchor: 'middle' }),
  ];
}

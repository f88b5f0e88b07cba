import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Figure } from '@/figure/figure.tsx';
import { logScale } from '@/figure/log-scale.ts';
import { NoFigure } from '@/figure/no-figure.tsx';
import { formatBrief, formatDuration, formatPercent } from '@/text/numbers.ts';
import type { ChartProps } from '../series.ts';

const TITLE = 'Quality against time';

export function QualityAgainstTime({ findings, series }: ChartProps): ReactNode {
  const dots = findings.solvers.flatMap(({ meanGap: gap, meanSolveMs: ms }, index) =>
    gap === null || ms === null ? [] : [{ ...series[index], gap, ms }],
  );
  if (dots.length === 0) return <NoFigure title={TITLE}>A gap needs a plan, and an optimum above 0.</NoFigure>;

  dots.sort((a, b) => a.gap - b.gap);
  const top = Math.max(0.01, ...dots.map(({ gap }) => gap * 1.2));
  const place = { x: 'ms', y: 'gap' };
  const plot = (): Plot.PlotOptions => ({
    height: 200,
    marginLeft: 44,
    marginBottom: 36,
    insetBottom: 8,
    color: { type: 'identity' },
    x: {
      label: 'Mean time',
      ...logScale(
        dots.map(({ ms }) => ms),
        formatDuration,
      ),
    },
    y: {
      label: 'Above the optimum',
      grid: true,
      domain: [0, top],
      ticks: 4,
      tickFormat: (gap: number) => `${formatBrief(gap * 100)}%`,
    },
    marks: [
      Plot.dot(dots, {
        ...place,
        r: 5,
        fill: 'colour',
        tip: true,
        title: ({ label, gap, ms }: (typeof dots)[number]) =>
          `${label}\n${formatPercent(gap)} in ${formatDuration(ms)}`,
      }),
      ...dots.map((dot, index) => {
        // Names of dots that are close together stand one above another.
        const below = dots
          .slice(0, index)
          .filter(({ ms, gap }) => Math.abs(Math.log10(ms / dot.ms)) < 0.5 && Math.abs(gap - dot.gap) < top / 8);
        const dy = -13 - 12 * below.length;
        return Plot.text([dot], {
          ...place,
          text: 'label',
          dy,
          fill: 'var(--ink)',
          lineWidth: 16,
          textOverflow: 'ellipsis',
        });
      }),
    ],
  });
  return <Figure title={TITLE} description="Lower and further left is better." plot={plot} />;
}

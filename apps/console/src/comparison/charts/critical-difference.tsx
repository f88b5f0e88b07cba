import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Figure } from '@/figure/figure.tsx';
import { NoFigure } from '@/figure/no-figure.tsx';
import { countOf, formatNumber, formatP } from '@/text/numbers.ts';
import { type ChartProps, labelRoom } from '../series.ts';

const TITLE = 'Critical difference';
const FINDINGS = {
  SIGNIFICANT: 'The ranks differ by more than chance',
  INCONCLUSIVE: 'The ranks may differ by chance alone',
  INSUFFICIENT: 'There are too few scenarios to be sure of any difference',
};
/** Heights in pixels, below the axis. */
const [BAR_STEP, NAME_STEP] = [10, 24];

/** Demšar's diagram: each solver hangs from its mean rank, and its name is led to the nearer side. */
export function CriticalDifference({ findings, series }: ChartProps): ReactNode {
  const { friedman, cliques, solvers } = findings;
  if (!friedman)
    return <NoFigure title={TITLE}>Ranking needs two solvers, and two scenarios that all of them ran.</NoFigure>;
  const { finding, p, scenarios, criticalDifference } = friedman;
  const ranked = solvers
    .flatMap(({ meanRank: rank }, index) => (rank === null ? [] : [{ ...series[index], rank }]))
    .sort((a, b) => a.rank - b.rank);
  const count = ranked.length;
  const half = Math.ceil(count / 2);
  const depthOf = (row: number): number => BAR_STEP * (cliques.length + 1) + NAME_STEP * (row + 0.5);

  function plot(width: number): Plot.PlotOptions {
    const margin = labelRoom(series, width * 0.3 - 40) + 40;
    return {
      height: 48 + depthOf(half),
      marginTop: 40,
      marginBottom: 8,
      marginLeft: margin,
      marginRight: margin,
      x: {
        axis: 'top',
        label: 'Mean rank',
        labelAnchor: 'center',
        labelArrow: false,
        domain: [1, count],
        ticks: Math.min(count - 1, 10),
        line: true,
      },
      y: { axis: null, domain: [depthOf(half), 0] },
      marks: [
        ...ranked.flatMap(({ label, colour, rank }, place) => {
          const isLeft = place < half;
          const depth = depthOf(isLeft ? place : count - 1 - place);
          const end = [isLeft ? 1 : count, depth];
          return [
            Plot.line([[rank, 0], [rank, depth], end], { stroke: colour, strokeWidth: 2, markerStart: 'dot' }),
            Plot.text([end], {
              text: () => `${label} (${formatNumber(rank, 2)})`,
              textAnchor: isLeft ? 'end' : 'start',
              dx: isLeft ? -6 : 6,
              fill: 'var(--ink)',
              lineWidth: margin / 11,
              textOverflow: 'ellipsis-middle',
            }),
          ];
        }),
        Plot.ruleY(cliques, {
          x1: 'fromRank',
          x2: 'toRank',
          y: (_clique, row) => BAR_STEP * (row + 1),
          stroke: 'var(--ink)',
          strokeWidth: 4,
          strokeLinecap: 'round',
          inset: -3,
        }),
      ],
    };
  }
  return (
    <Figure
      title={TITLE}
      description={`${FINDINGS[finding]} (Friedman, ${formatP(p)}, on ${countOf(scenarios, 'scenario')}). Rank 1 is best.`}
      plot={plot}
      legend={[
        {
          label: `Not told apart: within ${formatNumber(criticalDifference, 2)} ranks (Nemenyi)`,
          colour: 'var(--ink)',
          dash: 'none',
        },
      ]}
    />
  );
}

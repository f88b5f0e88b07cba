import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { Figure } from '@/figure/figure.tsx';
import { optimumKey, OPTIMUM_STROKE } from '@/figure/legend.ts';
import { NoFigure } from '@/figure/no-figure.tsx';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import type { ComparedScenario } from '../findings.ts';
import { type ChartProps, labelRoom, withPoints } from '../series.ts';

const TITLE = 'Spread of the runs';

export function BoxPlots({ findings, series, scenario }: ChartProps & { scenario: ComparedScenario }): ReactNode {
  const { versionId, optimum } = scenario;
  const rows = findings.rows.filter((row) => row.scenario.versionId === versionId && row.solved > 0);
  const boxes = withPoints(series, rows).map(({ points: [row], colour }) => ({ ...row, colour }));
  if (boxes.length === 0 || optimum === null) return <NoFigure title={TITLE}>No run found a plan here.</NoFigure>;

  function plot(width: number): Plot.PlotOptions {
    const marginLeft = labelRoom(series, width * 0.4);
    const each = { y: 'solver', stroke: 'colour' };
    return {
      height: Math.max(260, 44 + 32 * boxes.length),
      marginLeft,
      marginBottom: 36,
      color: { type: 'identity' },
      x: { label: 'Mobiles', grid: true, ...wholeTicks([optimum!, ...boxes.map(({ worst }) => worst!)], 1) },
      y: { label: null, domain: boxes.map(({ solver }) => solver), padding: 0.5 },
      marks: [
        Plot.axisY({ tickSize: 0, lineWidth: marginLeft / 11, textOverflow: 'ellipsis' }),
        Plot.ruleX([optimum], OPTIMUM_STROKE),
        Plot.ruleY(boxes, { ...each, x1: 'best', x2: 'worst', strokeWidth: 1.5, marker: 'tick' }),
        Plot.barX(boxes, { ...each, x1: 'lowerQuartile', x2: 'upperQuartile', fill: 'colour', fillOpacity: 0.25 }),
        Plot.tickX(boxes, { ...each, x: 'median', strokeWidth: 3 }),
        Plot.tip(
          boxes,
          Plot.pointerY({
            x: 'median',
            y: 'solver',
            title: ({ solver, best, median, worst }: (typeof boxes)[number]) =>
              `${solver}\nBest ${best}, median ${median}, worst ${worst}`,
          }),
        ),
      ],
    };
  }
  return (
    <Figure
      title={TITLE}
      description="The median, the middle half, and from the best run to the worst."
      plot={plot}
      legend={[optimumKey(optimum)]}
    />
  );
}

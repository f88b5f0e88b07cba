import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useTab } from '@/address/use-tab.ts';
import { Figure } from '@/figure/figure.tsx';
import { optimumKey, OPTIMUM_STROKE } from '@/figure/legend.ts';
import { logScale } from '@/figure/log-scale.ts';
import { NoFigure } from '@/figure/no-figure.tsx';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import { formatBrief, formatDuration } from '@/text/numbers.ts';
import { Card } from '@/ui/card.tsx';
import { Segmented } from '@/ui/segmented.tsx';
import { QueryState } from '@/ui/states.tsx';
import type { ComparedScenario } from '../findings.ts';
import { type Series, strokeOf, withPoints } from '../series.ts';
import { type Source, useConvergence } from '../source.ts';

const TITLE = 'Convergence';
const AXES = [
  { value: 'EVALUATIONS', label: 'Evaluations', format: formatBrief },
  { value: 'ITERATION', label: 'Iterations', format: formatBrief },
  { value: 'MS', label: 'Time', format: formatDuration },
] as const;

interface Props {
  readonly source: Source;
  readonly scenario: ComparedScenario;
  readonly series: readonly Series[];
}

export function ConvergenceBands({ source, scenario: { versionId, optimum }, series }: Props): ReactNode {
  const { points: all, query } = useConvergence(source, versionId);
  const [chosen, choose] = useTab(
    AXES.map(({ value }) => value),
    'x',
  );
  if (!all) {
    return (
      <Card title={TITLE}>
        <QueryState query={query} />
      </Card>
    );
  }
  const offered = AXES.filter(({ value }) => all.some(({ axis }) => axis === value));
  if (offered.length === 0 || optimum === null)
    return <NoFigure title={TITLE}>Too few runs found a plan here.</NoFigure>;
  const { value, label, format } = offered.find((axis) => axis.value === chosen) ?? offered[0];
  const points = all.filter(({ axis }) => axis === value);
  const lines = withPoints(series, points);

  function plot(width: number): Plot.PlotOptions {
    const efforts = points.map(({ x }) => x);
    const end = Math.max(...efforts, 1e-3);
    const counts = points.map(({ median, upperQuartile }) => upperQuartile ?? median);
    return {
      marginLeft: 44,
      marginBottom: 36,
      // Solvers differ by orders of magnitude in time and evaluations, and iterations begin at 0.
      x: { label, ...(value === 'ITERATION' ? { ticks: width / 100 } : logScale(efforts, format)) },
      y: { label: 'Mobiles', grid: true, ...wholeTicks([optimum!, ...counts], 1) },
      marks: [
        Plot.ruleY([optimum], OPTIMUM_STROKE),
        ...lines.flatMap((line) => {
          const steps = [...line.points, { ...line.points.at(-1)!, x: end }];
          const along = { x: 'x', curve: 'step-after' } as const;
          return [
            Plot.areaY(steps, {
              ...along,
              y1: 'lowerQuartile',
              y2: 'upperQuartile',
              fill: line.colour,
              fillOpacity: 0.15,
            }),
            Plot.line(steps, { ...along, y: 'median', ...strokeOf(line) }),
          ];
        }),
        Plot.tip(
          points,
          Plot.pointer({
            x: 'x',
            y: 'median',
            title: ({ solver, x, median }: (typeof points)[number]) =>
              `${solver}: ${median} mobiles\n${label}: ${format(x)}`,
          }),
        ),
      ],
    };
  }
  return (
    <Figure
      title={TITLE}
      description="Median and quartiles of the best so far."
      plot={plot}
      legend={[...lines, optimumKey(optimum)]}
      actions={offered.length > 1 && <Segmented label="Along" value={value} onChange={choose} choices={offered} />}
    />
  );
}

import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useTab } from '@/address/use-tab.ts';
import { Figure } from '@/figure/figure.tsx';
import { optimumKey, OPTIMUM_STROKE } from '@/figure/legend.ts';
import { logScale } from '@/figure/log-scale.ts';
import { NoFigure } from '@/figure/no-figure.tsx';
import { wholeTicks } from '@/figure/whole-ticks.ts';
import type { GrowthAxis } from '@/generated/graphql.ts';
import { countOf, formatBrief, formatDuration } from '@/text/numbers.ts';
import { Select } from '@/ui/field.tsx';
import { Segmented } from '@/ui/segmented.tsx';
import { type ChartProps, strokeOf, withPoints } from '../series.ts';

const AXES = {
  SENSOR_COUNT: {
    key: 'n',
    label: 'Sensors',
    held: (k: string) => `k = ${k}`,
    needs: 'This needs scenarios with the same k and different numbers of sensors.',
  },
  K: {
    key: 'k',
    label: 'Barriers',
    held: (count: string) => countOf(Number(count), 'sensor'),
    needs: 'This needs scenarios with the same number of sensors and different k.',
  },
};

const MEASURES = [
  { value: 'mean', label: 'Mobiles' },
  { value: 'meanSolveMs', label: 'Time' },
] as const;

export function Growth({ findings, series, axis }: ChartProps & { readonly axis: GrowthAxis }): ReactNode {
  const { key, label, held, needs } = AXES[axis];
  const title = `Growth with ${key}`;
  const all = findings.growth.filter((point) => point.axis === axis);
  const sizes = [...new Set(all.map((point) => String(point.fixed)))];
  const [fixed, setFixed] = useTab(sizes, `${key}At`);
  const [measure, setMeasure] = useTab(
    MEASURES.map(({ value }) => value),
    `${key}Of`,
  );
  if (all.length === 0) return <NoFigure title={title}>{needs}</NoFigure>;

  const points = all.filter((point) => point.fixed === Number(fixed)).sort((a, b) => a.x - b.x);
  const lines = withPoints(series, points);
  const ofTime = measure === 'meanSolveMs';
  const format = ofTime ? formatDuration : formatBrief;
  const plot = (): Plot.PlotOptions => ({
    marginLeft: 56,
    marginBottom: 36,
    inset: 6,
    x: { label, ...wholeTicks(points.map(({ x }) => x)) },
    y: {
      label: ofTime ? 'Mean time' : 'Mobiles',
      grid: true,
      ...(ofTime
        ? logScale(
            points.flatMap(({ meanSolveMs }) => meanSolveMs ?? []),
            format,
          )
        : { zero: true }),
    },
    marks: [
      ...lines.map((line) => Plot.line(line.points, { x: 'x', y: measure, marker: 'dot', ...strokeOf(line) })),
      ofTime ? null : Plot.line(points, { x: 'x', y: 'optimum', ...OPTIMUM_STROKE }),
      Plot.tip(
        points,
        Plot.pointer({
          x: 'x',
          y: measure,
          title: (point: (typeof points)[number]) => `${point.solver}: ${format(point[measure])}\n${key} = ${point.x}`,
        }),
      ),
    ],
  });
  return (
    <Figure
      title={title}
      description={`Means at ${held(fixed)}.`}
      plot={plot}
      legend={ofTime ? lines : [...lines, optimumKey()]}
      actions={
        <>
          {sizes.length > 1 && (
            <Select label={`${title}, at`} hideLabel value={fixed} onChange={({ target }) => setFixed(target.value)}>
              {sizes.map((size) => (
                <option key={size} value={size}>
                  {held(size)}
                </option>
              ))}
            </Select>
          )}
          <Segmented label={`${title}, of`} value={measure} onChange={setMeasure} choices={MEASURES} />
        </>
      }
    />
  );
}

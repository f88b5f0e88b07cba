import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { useTab } from '@/address/use-tab.ts';
import { Figure } from '@/figure/figure.tsx';
import { logScale } from '@/figure/log-scale.ts';
import { formatBrief, formatDuration, formatPercent } from '@/text/numbers.ts';
import { Segmented } from '@/ui/segmented.tsx';
import { type ChartProps, type Series, strokeOf } from '../series.ts';

interface Step {
  readonly solver: string;
  readonly at: number;
  readonly share: number;
}

/** For each solver, a staircase from none up to the share that it reaches, across the whole of the scale `x`. */
function staircases(
  series: readonly Series[],
  steps: readonly Step[],
  x: Plot.ScaleOptions,
  label: string,
): Plot.PlotOptions {
  const [start, end] = x.domain as number[];
  const format = x.tickFormat as (at: number) => string;
  return {
    marginLeft: 44,
    marginBottom: 36,
    inset: 4,
    x,
    y: { label, domain: [0, 1], grid: true, ticks: 4, tickFormat: (share: number) => formatPercent(share, 0) },
    marks: [
      ...series.map((line) => {
        const own = steps.filter(({ solver }) => solver === line.label);
        const whole = [{ at: start, share: 0 }, ...own, { at: end, share: own.at(-1)?.share ?? 0 }];
        return Plot.line(whole, { x: 'at', y: 'share', curve: 'step-after', ...strokeOf(line) });
      }),
      Plot.tip(
        steps,
        Plot.pointer({
          x: 'at',
          y: 'share',
          title: ({ solver, at, share }: Step) => `${solver}: ${formatPercent(share, 0)} within ${format(at)}`,
        }),
      ),
    ],
  };
}

const TARGETS = [
  { value: '0', label: 'Optimum' },
  { value: '0.05', label: '+5%' },
  { value: '0.1', label: '+10%' },
];

export function TimeToTarget({ findings, series }: ChartProps): ReactNode {
  const [target, setTarget] = useTab(
    TARGETS.map(({ value }) => value),
    'target',
  );
  const steps = findings.timeToTarget
    .filter(({ targetGap }) => targetGap === Number(target))
    .map(({ ms, ...step }) => ({ ...step, at: ms }));
  const x = {
    label: 'Time',
    ...logScale(
      findings.timeToTarget.map(({ ms }) => ms),
      formatDuration,
    ),
  };
  return (
    <Figure
      title="Time to target"
      description="The ECDF of coming this close."
      plot={() => staircases(series, steps, x, 'Runs')}
      legend={series}
      actions={<Segmented label="Target" value={target} onChange={setTarget} choices={TARGETS} />}
    />
  );
}

const METRICS = [
  { value: 'MOBILES', label: 'Mobiles' },
  { value: 'TIME', label: 'Time' },
];

export function PerformanceProfile({ findings, series }: ChartProps): ReactNode {
  const [chosen, choose] = useTab(
    METRICS.map(({ value }) => value),
    'metric',
  );
  const steps = findings.profile
    .filter(({ metric }) => metric === chosen)
    .map(({ ratio, ...step }) => ({ ...step, at: ratio }));
  const ratios = [1, ...steps.map(({ at }) => at)];
  const times = (ratio: number): string => `${formatBrief(ratio)}×`;
  const scale =
    chosen === 'TIME'
      ? logScale(ratios, times)
      : { domain: [1, Math.max(...ratios) * 1.05], ticks: 5, tickFormat: times };
  return (
    <Figure
      title="Performance profile"
      description="Scenarios on which a solver is within a multiple of the best."
      plot={() => staircases(series, steps, { label: 'Multiple of the best', ...scale }, 'Scenarios')}
      legend={series}
      actions={<Segmented label="Compared by" value={chosen} onChange={choose} choices={METRICS} />}
    />
  );
}
